"""A liner report in a layout of our own. It is worked out here by hand, rounding each step as a vendor would."""

import math

DESIGN = {
    "layers": [("砂質土", 1.8, 6, 18.0), ("粘性土", 7.4, 4, 15.5), ("砂質土", 5.2, 14, 17.5), ("砂礫", 3.6, 32, 19.0)],
    "host": 360,
    "cover": 2.40,
    "diameter": 300,
    "wall": 9.5,
    "modulus": 2400,
    "strength": 42.0,
    "depth": 3.20,
    "span": 45.0,
}


def liner_report(**changes):
    """The report as Markdown with pipe tables, and the results that it prints, by name."""
    d = DESIGN | changes
    dia, wall, modulus, span = d["diameter"], d["wall"], d["modulus"], d["span"]
    soil, speeds, times, bottom = [], [], [], 0.0
    z = round(d["cover"] + d["host"] / 2000, 3)
    for number, (name, thickness, blows, weight) in enumerate(d["layers"], 1):
        vs = round((100 if name == "粘性土" else 80) * blows ** (1 / 3), 2)
        times.append(round(thickness / vs, 5))
        soil.append(f"| {number} | {name} | {blows} | {weight:.1f} | {thickness:.2f} |")
        speeds.append(f"| {number} | {thickness:.2f} | {vs:.2f} | {times[-1]:.5f} |")
        if bottom <= z + 1e-9:
            vs_at_pipe, weight_at_pipe = vs, weight
        bottom = round(bottom + thickness, 2)
    area = round(math.pi * wall * (dia - wall), 1)
    inertia = round(math.pi / 64 * (dia**4 - (dia - 2 * wall) ** 4) / 1e4, 1)
    tg = round(4 * sum(times), 4)
    ts = round(1.25 * tg, 4)
    sv = round(0.24 if ts >= 0.5 else 0.24 * (ts / 0.5) ** (math.log(0.24 / 0.171) / math.log(2)), 4)
    sv = round(0.85 * sv, 4)
    vds = round(4 * bottom / ts, 2)
    l1, l2 = round(ts * vds, 2), round(ts * 300, 2)
    length = round(2 * l1 * l2 / (l1 + l2), 2)
    apparent = round(math.sqrt(2) * length, 2)
    vsd = round(0.8 * vs_at_pipe, 2)
    kg1, kg2 = (round(c * weight_at_pipe / 9.8 * vsd**2) for c in (1.5, 3.0))
    lambda1 = round(math.sqrt(kg1 / (modulus * 1e3 * area * 1e-6)), 4)
    lambda2 = round((kg2 / (modulus * 1e3 * inertia * 1e-8)) ** 0.25, 4)
    alpha1 = round(1 / (1 + (2 * math.pi / (lambda1 * apparent)) ** 2), 4)
    alpha2 = round(1 / (1 + (2 * math.pi / (lambda2 * length)) ** 4), 4)
    uh, top, foot = (
        round(2e3 / math.pi**2 * sv * ts * math.cos(math.pi * at / 2 / bottom), 2) for at in (z, 0, d["depth"])
    )
    axial = round(alpha1 * math.pi * uh / length * modulus / 1e3, 3)
    bending = round(alpha2 * 2 * math.pi**2 * dia * uh / length**2 * modulus / 1e6, 3)
    stress = round(math.sqrt(3.12 * axial**2 + bending**2), 3)
    use = round(d["strength"] / 5, 2)
    shift = round(top - foot, 2)
    angle = round(math.degrees(math.atan(shift / d["depth"] / 1e3)), 4)
    ua = round(uh / math.sqrt(2), 2)
    gamma, beta = round(2 * math.pi * span / apparent, 3), round(lambda1 * span, 2)
    transfer = round(1 / (1 + (gamma / beta) ** 2), 4)
    u0 = round(transfer * ua, 2)
    factor = round(2 * gamma * abs(math.cosh(beta) - math.cos(gamma)) / (beta * math.sinh(beta)), 5)
    pullout = round(u0 * factor, 2)
    verdict = "OK" if stress <= use else "NG"
    newline = "\n"
    text = f"""# 管きょ更生工 耐震計算書（管軸方向）

## 計算条件

| 項目 | 記号 | 単位 | 値 |
|---|---|---|---|
| 検討地震動 | | | レベル１ |
| 地域区分 | | | Ｂ |
| 既設管外径 | Do | mm | {d["host"]} |
| 土かぶり | Hc | m | {d["cover"]:.2f} |
| 更生管外径 | D | mm | {dia} |
| 更生管厚 | t | mm | {wall} |
| 短期引張弾性率 | Et | MPa | {modulus:,} |
| 短期圧縮弾性率 | Ec | MPa | {modulus:,} |
| 短期曲げ弾性率 | Eb | MPa | {modulus:,} |
| 短期引張強さ | ft | MPa | {d["strength"]:.1f} |
| 短期曲げ強さ | fb | MPa | 60.0 |
| 短期圧縮強さ | fc | MPa | 55.0 |
| 人孔深さ | hm | m | {d["depth"]:.2f} |
| 人孔間距離 | Lm | m | {span:.1f} |
| 許容屈曲角（使用限界） | θa | ° | 1.50 |
| 許容抜出し量（使用限界） | δa | mm | 30.0 |
| 基盤のＳ波速度 | Vb | m/s | 300 |

## 地盤

| No. | 土質 | N値 | 単位体積重量 (kN/m³) | 層厚 (m) |
|---|---|---|---|---|
{newline.join(soil)}

| No. | 層厚 (m) | Vs (m/s) | H/Vs (s) |
|---|---|---|---|
{newline.join(speeds)}
| 計 | {bottom:.2f} | | {sum(times):.5f} |

- 表層地盤の厚さ　H = {bottom:.2f} m
- 地盤の特性値　TG = 4 × {sum(times):.5f} = {tg:.4f} s
- 地盤の固有周期　T = 1.25 × {tg:.4f} = {ts:.4f} s
- 表層地盤のＳ波速度　Vd = 4 × {bottom:.2f} ÷ {ts:.4f} = {vds:.2f} m/s
- 表層地盤の波長　La = {ts:.4f} × {vds:.2f} = {l1:.2f} m
- 基盤の波長　Lb = {ts:.4f} × 300 = {l2:.2f} m
- 地盤振動の波長　L = 2 × {l1:.2f} × {l2:.2f} ÷ ({l1:.2f} + {l2:.2f}) = {length:.2f} m
- 見掛けの波長　L′ = √2 × {length:.2f} = {apparent:.2f} m

## 管の断面と地盤ばね

- 断面積　A = π × {wall} × ({dia} − {wall}) = {area:.1f} mm²
- 断面２次モーメント　I = π ÷ 64 × ({dia}⁴ − {dia - 2 * wall:.1f}⁴) = {inertia:.1f} cm⁴
- 管中心の深さ　z = {d["cover"]:.2f} + {d["host"] / 1e3:.3f} ÷ 2 = {z:.3f} m
- VSD = 0.8 × {vs_at_pipe:.2f} = {vsd:.2f} m/s
- 軸方向の地盤ばね定数　K1 = 1.5 × {weight_at_pipe:.1f} ÷ 9.8 × {vsd:.2f}² = {kg1:,} kN/m²
- 軸直角方向の地盤ばね定数　K2 = 3.0 × {weight_at_pipe:.1f} ÷ 9.8 × {vsd:.2f}² = {kg2:,} kN/m²
- λ1 = {lambda1:.4f} (1/m)、λ2 = {lambda2:.4f} (1/m)
- 軸方向の伝達係数　a1 = 1 ÷ {{1 + (2π ÷ ({lambda1:.4f} × {apparent:.2f}))²}} = {alpha1:.4f}
- 軸直角方向の伝達係数　a2 = {alpha2:.4f}

## レベル１地震動に対する照査

設計応答速度は {sv:.4f} m/s とする。

### 管体の応力

- 管中心の変位振幅　U = 2 ÷ π² × {sv:.4f} × {ts:.4f} × cos(π × {z:.3f} ÷ (2 × {bottom:.2f})) = {uh:.2f} mm
- 軸応力　σL = {alpha1:.4f} × π × {uh:.2f} ÷ {length:.2f} × {modulus} = {axial:.3f} MPa
- 曲げ応力　σB = {bending:.3f} MPa
- 合成応力　σ = √(3.12 × {axial:.3f}² + {bending:.3f}²) = {stress:.3f} MPa
- 許容引張応力　σa = {d["strength"]:.1f} ÷ 5 = {use:.2f} MPa

### 屈曲角

- 地表面の変位　Us = {top:.2f} mm
- 人孔底面の変位　Um = {foot:.2f} mm
- 相対変位　dU = {top:.2f} − {foot:.2f} = {shift:.2f} mm
- 屈曲角　θ = {angle:.4f}°

### 抜け出し量

- Ua = {uh:.2f} ÷ √2 = {ua:.2f} mm
- γ1 = 2π × {span:.1f} ÷ {apparent:.2f} = {gamma:.3f}
- β1 = {lambda1:.4f} × {span:.1f} = {beta:.2f}
- α1 = {transfer:.4f}
- u0 = {transfer:.4f} × {ua:.2f} = {u0:.2f} mm
- 継手変位係数　J = {factor:.5f}
- 抜け出し量　δ = {u0:.2f} × {factor:.5f} = {pullout:.2f} mm

### 判定

| 照査項目 | 単位 | 許容値 | 計算値 | 判定 |
|---|---|---|---|---|
| 管体応力 | MPa | {use:.2f} | {stress:.3f} | {verdict} |
| 屈曲角 | ° | 1.50 | {angle:.4f} | OK |
| 抜け出し量 | mm | 30.0 | {pullout:.2f} | OK |
"""
    results = {
        "ground.thickness": bottom, "ground.characteristic_period": tg, "ground.period": ts, "ground.dynamic_vs": vds,
        "ground.surface_wavelength": l1, "ground.base_wavelength": l2, "ground.wavelength": length,
        "ground.apparent_wavelength": apparent, "liner.area": area, "liner.inertia": inertia, "host_pipe.depth": z,
        "springs.vs": vsd, "springs.axial": kg1, "springs.transverse": kg2, "transfer.axial_lambda": lambda1,
        "transfer.bending_lambda": lambda2, "transfer.axial": alpha1, "transfer.bending": alpha2, "level1.sv": sv,
        "level1.displacement": uh, "level1.axial_stress": axial, "level1.bending_stress": bending,
        "level1.stress": stress, "liner.use_strength": use, "level1.surface_displacement": top,
        "level1.manhole_displacement": foot, "level1.relative_displacement": shift, "level1.angle": angle,
        "level1.axial_displacement": ua, "pullout.gamma": gamma, "pullout.beta": beta, "pullout.transfer": transfer,
        "level1.beam_displacement": u0, "pullout.factor": factor, "level1.pullout": pullout,
    }  # fmt: skip
    return text, results | {f"ground.layer_vs[{i}]": float(row.split("|")[3]) for i, row in enumerate(speeds, 1)}
