"""Small borehole logs, made up for the tests."""

TAGS = {
    "1.10": ("地質区分", "深度", "地質名称1"),
    "2.10": ("土質岩種区分", "下端深度", "土質岩種区分1"),
    "3.00": ("岩石土区分", "下端深度", "岩石土名"),
    "4.00": ("工学的地質区分名現場土質名", "下端深度", "工学的地質区分名現場土質名"),
}


def element(tag, **fields):
    return f"<{tag}>" + "".join(f"<{tag}_{key}>{text}</{tag}_{key}>" for key, text in fields.items()) + f"</{tag}>"


def log_text(layers, tests=(), water=(), waves=(), version="3.00", says=None):
    """Layers are (bottom, name); tests (depth, blows, penetration[, remark]); waves (top, bottom, velocity)."""
    tag, bottom, name = TAGS[version]
    test_fields = ("開始深度", "合計打撃回数", "合計貫入量", "備考")
    lines = [
        '<?xml version="1.0" encoding="Shift_JIS"?>',
        '<!DOCTYPE ボーリング情報 SYSTEM "BED0300.DTD">',
        f'<ボーリング情報 DTD_version="{says or version}"><コア情報>',
        *(element(tag, **{bottom: depth, name: soil}) for depth, soil in layers),
        *(element("標準貫入試験", **dict(zip(test_fields, test, strict=False))) for test in tests),
        *(element("孔内水位", 孔内水位=level) for level in water),
        *(element("S波試験", 上端深度=top, 下端深度=end, 速度=vs) for top, end, vs in waves),
        "</コア情報></ボーリング情報>",
    ]
    return "\n".join(lines)


def write_log(folder, *args, encoding="cp932", **options):
    path = folder / "log.xml"
    path.write_text(log_text(*args, **options), encoding=encoding)
    return path
