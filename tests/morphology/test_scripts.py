import pytest

from translator_gui.translation.resources.library import library_at


@pytest.mark.parametrize(
    ("code", "latin", "cyrillic"),
    [
        ("crh", "Köyge ketsin, meditsina dört yıl.", "Койге кетсин, медицина дёрт йыл."),
        ("crh", "AQŞ, QIRIM ve Qırım", "АКъШ, КЪЫРЫМ ве Къырым"),
        ("az", "Gəncə XIX əsrdə: www.example.org", "Ҝәнҹә XIX әсрдә: www.example.org"),
        ("tk", "Ýaşlar eýýäm öýde", "Яшлар эййәм өйде"),
    ],
)
def test_both_ways(code, latin, cyrillic):
    transliterator = library_at().transliterator(code)
    assert transliterator.convert(latin, "cyrillic") == cyrillic
    assert transliterator.convert(cyrillic, "latin") == latin
    assert transliterator.convert(latin, "latin") == latin
