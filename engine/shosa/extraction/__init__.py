"""Reads a calculation report: its case, its printed numbers and its lines of arithmetic.

    document -> outline -> tables, statements -> naming -> inputs -> reader -> audit | writing

`arithmetic` needs only the statements. All that knows a kind of report is data, in the *.reading.yaml files.
"""
