import pytest

TEXT, PLAIN, TAUGHT = (
    "Öğretmenler kedileri gördü. Yol.",
    "Müəllimlər pişikləri gördü. Yol.",
    "Pedaqoqlar məstanları gördü. Cığır.",
)


def teach(terminal, profile):
    terminal.learn("Öğretmen geldi. = Pedaqoq gəldi.", profile=profile)
    terminal.glossary("kedi\tməstan", profile=profile)
    terminal.remember("Yol. = Cığır.", profile=profile)


def draft(terminal, profile):
    return terminal.translate(TEXT, "--profile", profile)


@pytest.mark.parametrize("name", ["Acme", "../../up", "CON", "a/b\\c:*?", "Şəki 🙂", "x" * 400, ".", "personal"])
def test_any_name_is_a_profile_of_its_own(terminal, home, name):
    teach(terminal, name)
    assert [draft(terminal, one) for one in (name, "", name.swapcase() + "2")] == [TAUGHT, PLAIN, PLAIN]
    assert "Cığır" not in terminal.exported_memory()
    assert terminal.run("profile", "list") == name
    assert [path.parent for path in home.parent.glob(f"{home.name}/**/*.sqlite3")] == [home / "profiles"]


def test_a_source_is_read_but_never_written_or_exported(terminal):
    teach(terminal, "Acme")
    terminal.learn("Köpek geldi. = Alabaş gəldi.", profile="Beta")
    terminal.run("profile", "sources", "Beta", "Acme")
    assert draft(terminal, "Beta") == TAUGHT
    assert "Cığır" not in terminal.exported_memory("Beta") and "Alabaş" not in terminal.exported_memory("Acme")
    terminal.learn("Öğretmen yazdı. = Tərbiyəçi yazdı.", profile="Beta")
    assert draft(terminal, "Beta").startswith("Tərbiyəçilər") and draft(terminal, "Acme") == TAUGHT

    terminal.run("profile", "rename", "Acme", "Gamma")
    assert draft(terminal, "Beta").endswith("Cığır.")
    terminal.run("profile", "delete", "Gamma")
    teach(terminal, "Gamma")
    assert draft(terminal, "Beta").endswith("Yol.")


def test_a_profile_is_copied_renamed_exported_and_deleted(terminal):
    teach(terminal, "")
    terminal.run("profile", "copy", "", "A")
    terminal.run("profile", "rename", "A", "B")
    terminal.run("profile", "export", "B", file := terminal.folder / "b.sqlite3")
    terminal.run("profile", "delete", "B")
    terminal.run("profile", "import", "C", file)
    assert [draft(terminal, name) for name in ("", "A", "B", "C")] == [TAUGHT, PLAIN, PLAIN, TAUGHT]


@pytest.mark.parametrize(
    ("call", "cause"),
    [
        (("copy", "A", "B"), "already"),
        (("rename", "C", "D"), "no profile"),
        (("rename", "", "D"), "default"),
        (("copy", "A", " "), "a name"),
    ],
)
def test_no_profile_is_overwritten_or_made_up(terminal, call, cause):
    for name in "AB":
        terminal.glossary(f"kedi\tməstan{name.lower()}", profile=name)
    terminal.run("profile", *call, status=2)
    assert cause in terminal.said
    assert terminal.translate("kedi", "--profile", "B") == "məstanb"


def test_what_was_taken_back_is_not_in_an_exported_profile(terminal):
    terminal.learn("Kedi süt içti. = Qxzməstan süd içdi.")
    terminal.run("profile", "take-back", "", "1")
    terminal.run("profile", "export", "", file := terminal.folder / "a.sqlite3")
    assert b"xzm" not in file.read_bytes()
