"""The version of shosa."""

VERSION = "0.1.0"
