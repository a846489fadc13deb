"""The tool that counts lemmas."""

from tools.count_lemmas import sources


def test_only_credited_files_are_counted(tmp_path):
    for name in ("study/flores.tr", "study/diary.tr", "words/tr.counts.tsv", "words/tr-mail.counts.tsv"):
        (tmp_path / name).parent.mkdir(exist_ok=True)
        (tmp_path / name).touch()
    assert [path.name for path in sources(tmp_path, "tr")] == ["flores.tr", "tr.counts.tsv"]
