import pytest

from translator_gui.cli import main


class Terminal:
    """Runs commands from Turkish into Azerbaijani, on files made of the given text."""

    def __init__(self, folder, capsys):
        self.folder, self._capsys, self._count = folder, capsys, 0
        self.said = ""

    def file(self, content, suffix=".txt"):
        self._count += 1
        path = self.folder / f"{self._count}{suffix}"
        path.write_bytes(content.encode() if isinstance(content, str) else content)
        return path

    def run(self, *arguments, status=0):
        assert main(list(map(str, arguments))) == status, self._capsys.readouterr().err
        output, self.said = self._capsys.readouterr()
        return output.removesuffix("\n")

    def with_pair(self, *arguments, pair="tr az", status=0):
        source, target = pair.split()
        return self.run(*arguments, "--from", source, "--to", target, status=status)

    def translate(self, text, *options, **how):
        return self.with_pair("translate", self.file(text), *options, **how)

    def learn(self, *pairs, profile="", **how):
        table = self.file("".join(pair.replace(" = ", "\t") + "\n" for pair in pairs), ".tsv")
        self.with_pair("learn", table, "--profile", profile, **how)

    def glossary(self, content, suffix=".tsv", profile="", **how):
        self.with_pair("words", "import", self.file(content, suffix), "--profile", profile, **how)

    def remember(self, *units, profile=""):
        """Each is the inside of a `tu`, or a pair."""
        tuvs = '<tuv xml:lang="tr"><seg>{}</seg></tuv><tuv xml:lang="az"><seg>{}</seg></tuv>'
        body = "".join(one if one.startswith("<tu") else f"<tu>{tuvs.format(*one.split(' = '))}</tu>" for one in units)
        tmx = f'<tmx version="1.4"><header srclang="tr"/><body>{body}</body></tmx>'
        self.run("memory", "import", self.file(tmx, ".tmx"), "--profile", profile)

    def exported_memory(self, profile=""):
        self.run("memory", "export", self.folder / "out.tmx", "--profile", profile)
        return (self.folder / "out.tmx").read_text("utf-8")


@pytest.fixture
def terminal(tmp_path, capsys):
    return Terminal(tmp_path, capsys)
