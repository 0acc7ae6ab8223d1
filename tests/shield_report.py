"""A shield tunnel's report as a real Japanese PDF: ruled tables, raised exponents, page numbers and a running title.

Its numbers are worked out here by hand, rounding each step as a vendor would.
"""

import math

from reportlab.lib.pagesizes import A4
from reportlab.lib.styles import ParagraphStyle
from reportlab.pdfbase import pdfmetrics
from reportlab.pdfbase.cidfonts import UnicodeCIDFont
from reportlab.platypus import PageBreak, Paragraph, SimpleDocTemplate, Table

FONT = "HeiseiMin-W3"
LAYERS = [
    ("シルト", 6.5, 4, 16.0, 7.0, 0, 25),
    ("細砂", 9.0, 18, 18.0, 9.0, 31, 0),
    ("砂礫", 8.5, 36, 20.0, 11.0, 38, 0),
]
CONDITIONS = [
    ("覆工外径", "Do", "4,200", "mm"),
    ("セグメント高さ", "t", "200", "mm"),
    ("防食層厚", "tc", "50", "mm"),
    ("セグメント幅", "W", "1,000", "mm"),
    ("コンクリートのヤング係数", "E", "3.3×10<super>7</super>", "kN/m<super>2</super>"),
    ("設計基準強度", "fck", "42", "N/mm<super>2</super>"),
    ("ヤング係数比", "n", "15", "－"),
    ("鉄筋の種類", "", "SD345", ""),
    ("外側主鉄筋量", "Ao", "22.92", "cm<super>2</super>"),
    ("内側主鉄筋量", "Ai", "22.92", "cm<super>2</super>"),
    ("外側かぶり", "co", "40", "mm"),
    ("内側かぶり", "ci", "40", "mm"),
    ("曲げ剛性の有効率", "η", "0.8", "－"),
    ("曲げの割増し率", "ζ", "0.3", "－"),
    ("リング継手ボルトの強度区分", "", "6.8", ""),
    ("リング継手の本数", "nj", "16", "本"),
    ("リング継手１本あたりのばね定数", "k", "80,000", "kN/m"),
    ("ボルト軸部断面積", "A1", "314", "mm<super>2</super>"),
    ("ねじ部有効断面積", "A2", "245", "mm<super>2</super>"),
    ("継手金物の材質", "", "FCD500", ""),
    ("金物の個数", "nc", "2", "個"),
    ("金物の有効断面積", "A3", "1,100", "mm<super>2</super>"),
    ("アンカー筋の総断面積", "A4", "2,026.8", "mm<super>2</super>"),
    ("アンカー筋の有効高さ", "da", "110", "mm"),
    ("トンネル中心深度", "z", "12.00", "m"),
    ("地下水位", "", "GL-2.50", "m"),
    ("基盤層のせん断波速度", "Vb", "300", "m/s"),
    ("鉛直土水圧", "p1", "150.0", "kN/m<super>2</super>"),
    ("頂部側方土水圧", "q1", "115.0", "kN/m<super>2</super>"),
    ("底部側方土水圧", "q2", "170.0", "kN/m<super>2</super>"),
    ("覆工自重", "g", "6.5", "kN/m<super>2</super>"),
    ("側方地盤反力", "qr", "9.0", "kN/m<super>2</super>"),
]


def shield_results():
    speeds = [round((100 if name == "シルト" else 80) * blows ** (1 / 3), 1) for name, _, blows, *_ in LAYERS]
    r = {f"ground.layer_vs[{number}]": vs for number, vs in enumerate(speeds, 1)}

    def keep(name, value, digits):
        r[name] = round(value, digits) if digits else round(value)
        return r[name]

    tg = keep("ground.characteristic_period", 4 * sum(row[1] / vs for row, vs in zip(LAYERS, speeds, strict=True)), 3)
    ts = keep("ground.period", 1.25 * tg, 3)
    vds = keep("ground.dynamic_vs", 96 / ts, 1)
    weight = keep("ground.mean_unit_weight", sum(row[1] * row[3] for row in LAYERS) / 24, 2)
    shear = keep("ground.shear_modulus", weight / 9.8 * vds**2, 0)
    l2 = keep("ground.base_wavelength", 300 * ts, 1)
    length = keep("ground.wavelength", 2 * 96 * l2 / (96 + l2), 1)
    apparent = keep("ground.apparent_wavelength", math.sqrt(2) * length, 1)
    uh = keep("level1.displacement", 2 / math.pi**2 * 0.24 * ts * math.cos(math.pi / 4), 5)
    area = keep("segment.gross_area", math.pi * (4.2**2 - 3.7**2) / 4, 3)
    segment = keep("stiffness.segment", 3.3e7 * area, 0)
    joints = keep("stiffness.joints", 80000 * 16, 0)
    for side, rigidity in (("compression", segment), ("tension", segment / (segment / joints + 1))):
        rigidity = keep(f"stiffness.axial_{side}", rigidity, 0)
        decay = keep(f"transfer.{side}.axial_lambda", math.sqrt(shear / rigidity), 5)
        share = keep(f"transfer.{side}.axial", 1 / (1 + (2 * math.pi / (decay * apparent)) ** 2), 4)
        keep(f"level1.{side}.horizontal_force", share * math.pi * uh / length * rigidity, 1)
    return r | {"level1.sv": 0.24}


def write_shield_report(path, misprints=None, **options):
    """`misprints` replaces results by name."""
    r = shield_results() | (misprints or {})
    pdfmetrics.registerFont(UnicodeCIDFont(FONT))
    style = ParagraphStyle("body", fontName=FONT, fontSize=9.5, leading=16, wordWrap="CJK")

    def table(rows):
        cells = [[Paragraph(str(cell), style) for cell in row] for row in rows]
        widths = [190, 60, 90, 70] if len(rows[0]) == 4 else None
        return Table(cells, widths, repeatRows=1, style=[("GRID", (0, 0), (-1, -1), 0.4, "black")])

    def sides(label, unit, name, digits):
        return [label, unit, *(f"{r[name.format(side)]:,.{digits}f}" for side in ("compression", "tension"))]

    ts, length, area = r["ground.period"], r["ground.wavelength"], r["segment.gross_area"]
    vds, l2, square = r["ground.dynamic_vs"], r["ground.base_wavelength"], "<super>2</super>"
    story = [
        "第１章　設計条件",
        "1.1　地震動",
        "設計地震動：レベル１地震動（A地域）",
        "1.2　シールドトンネルの諸元",
        table([("名称", "記号", "数値", "単位"), *CONDITIONS]),
        "1.3　土質定数",
        table(
            [
                (
                    "層番号",
                    "土質",
                    "層厚<br/>(m)",
                    "平均<br/>N値",
                    "湿潤重量<br/>(kN/m<super>3</super>)",
                    "水中重量<br/>(kN/m<super>3</super>)",
                    "φ<br/>(度)",
                    f"粘着力<br/>(kN/m{square})",
                    "V<sub>s</sub><br/>(m/s)",
                ),
                *((i, *row, r[f"ground.layer_vs[{i}]"]) for i, row in enumerate(LAYERS, 1)),
            ]
        ),
        PageBreak(),
        "第２章　地盤の応答",
        f"地盤の特性値　T<sub>G</sub>＝{r['ground.characteristic_period']:.3f}（s）",
        f"T<sub>s</sub>＝1.25×{r['ground.characteristic_period']:.3f}＝{ts:.3f}（s）",
        f"V<sub>DS</sub>＝4×24.0／{ts:.3f}＝{vds:.1f}（m/s）",
        f"平均単位体積重量　γ＝{r['ground.mean_unit_weight']:.2f}（kN/m<super>3</super>）",
        f"G＝{r['ground.mean_unit_weight']:.2f}／9.8×{vds:.1f}{square}",
        f"＝{r['ground.shear_modulus']:,}（kN/m{square}）",
        "ここに、G：動的せん断弾性係数",
        f"L<sub>2</sub>＝300×{ts:.3f}＝{l2:.1f}（m）",
        f"L＝2×96.0×{l2:.1f}／（96.0＋{l2:.1f}）＝{length:.1f}（m）",
        f"見かけの波長　L'＝√2×{length:.1f}＝{r['ground.apparent_wavelength']:.1f}（m）",
        f"設計応答速度　S<sub>v</sub>＝{r['level1.sv']:.2f}（m/s）",
        f"U<sub>h</sub>＝2／π{square}×0.24×{ts:.3f}×cos（π×12.00／48.0）＝{r['level1.displacement']:.5f}（m）",
        PageBreak(),
        "第３章　管軸方向の検討",
        f"セグメントリング断面積　A＝π×（4.200{square}－3.700{square}）／4＝{area:.3f}（m{square}）",
        f"セグメントの軸剛性　K<sub>s</sub>＝3.3×10<super>7</super>×{area:.3f}／1.000"
        f"＝{r['stiffness.segment']:,}（kN/m）",
        f"リング継手全体のばね定数　K<sub>j</sub>＝80,000×16＝{r['stiffness.joints']:,}（kN/m）",
        f"等価軸圧縮剛性は {r['stiffness.axial_compression']:,} kN となる。",
        f"等価軸引張剛性は {r['stiffness.axial_tension']:,} kN となる。",
        table(
            [
                ("項目", "単位", "引張側", "圧縮側"),
                *(
                    [*row[:2], row[3], row[2]]
                    for row in (
                        sides("軸方向の特性値 λ1", "1/m", "transfer.{}.axial_lambda", 5),
                        sides("軸方向の伝達率", "－", "transfer.{}.axial", 4),
                        sides("水平面内の軸力", "kN", "level1.{}.horizontal_force", 1),
                    )
                ),
            ]
        ),
    ]

    def margins(canvas, document):
        canvas.setFont(FONT, 8)
        canvas.drawString(70, 810, "○○幹線 耐震計算書")
        canvas.drawCentredString(A4[0] / 2, 30, f"- {document.page} -")

    flow = [Paragraph(part, style) if isinstance(part, str) else part for part in story]
    SimpleDocTemplate(str(path), pagesize=A4, **options).build(flow, onFirstPage=margins, onLaterPages=margins)
    return path
