from PySide6.QtCore import Qt
from PySide6.QtTest import QTest

from translator_gui.cli import main


def pick_other_sense(person, word):
    box = person.card(word).translations
    root = "Lağ" if box.currentText().startswith("Alay") else "Alay"
    person.select(box, next(text for row in range(box.count()) if (text := box.itemText(row)).startswith(root)))
    return root


def test_a_confirmed_pick_comes_first_next_time_until_it_is_forgotten(person, tmp_path, capsys):
    person.paste("Alaydan geldi.\nAlaylarda.")
    default = person.translation.split("\n")[1]
    root = pick_other_sense(person, "Alaydan")
    person.press("Ctrl+Return")
    assert person.translation.split("\n")[1] == f"{root}larda."

    (tmp_path / "text.txt").write_text("Alayımız.\n", "utf-8")
    main(["translate", "--from", "tr", "--to", "az", str(tmp_path / "text.txt")])
    assert capsys.readouterr().out == f"{root}ımız.\n"

    def forget(dialog):
        assert dialog.rows.topLevelItem(0).text(2) == root.lower()
        dialog.rows.selectAll()
        dialog.forget_button.click()

    person.in_dialog(forget)
    person.press("Ctrl+Shift+M")
    assert person.translation.split("\n")[1] == default


def test_a_confirmed_sentence_is_used_again_and_a_near_one_is_shown(person):
    person.paste("Çocuklar dün akşam eve geldi.")
    person.paste("Körpələr <b> qayıtdı.", person.target)
    person.press("Ctrl+Return")
    person.will_answer("Discard")
    person.press("Ctrl+N")

    person.paste("Çocuklar dün akşam eve geldi. Çocuklar dün sabah eve geldi.")
    assert person.translation.startswith("Körpələr <b> qayıtdı. Uşaqlar")
    assert person.status.endswith("from the memory")
    person.press("Ctrl+Down")
    assert "dün akşamsabah eve" in person.editor.panel.memory.toPlainText()
    person.press("Ctrl+M")
    assert person.translation == "Körpələr <b> qayıtdı. Körpələr <b> qayıtdı."


def test_an_unknown_word_is_added_in_one_step_and_works_in_every_form_and_both_ways(person):
    person.paste("zımbırtakları")

    def add(dialog):
        assert (dialog.source.lemma.text(), dialog.part.currentData()) == ("zımbırtak", "Noun")
        dialog.target.lemma.setText("şımbıq")
        patterns = dialog.target.patterns
        patterns.setCurrentItem(patterns.findItems("şımbıqı", Qt.MatchStartsWith)[0])
        assert "şımbıqlar: noun, plural" in dialog.target.preview.text()
        QTest.keyClick(dialog, Qt.Key_Return)

    person.in_dialog(add)
    person.press("F2")
    assert person.translation == "şımbıqları"
    person.paste("zımbırtağımızdan")
    assert person.translation == "şımbıqımızdan"
    person.press("Ctrl+Shift+W")
    assert person.translation == "zımbırtağımızdan"


def test_a_shipped_entry_is_found_from_either_side_hidden_and_shown_again(person):
    person.paste("çocuklar")

    def toggle(dialog):
        dialog.query.setText("uşaq")
        rows = [dialog.rows.topLevelItem(row) for row in range(dialog.rows.topLevelItemCount())]
        dialog.rows.setCurrentItem(
            next(row for row in rows if [row.text(n) for n in range(3)] == ["çocuk", "uşaq", "noun"])
        )
        dialog.remove_button.click()

    for is_there in (False, True):
        person.in_dialog(toggle)
        person.press("Ctrl+Shift+D")
        assert (person.translation == "uşaqlar") == is_there


def test_two_windows_share_what_either_learns(person, start):
    other = start()
    other.languages("tr", "az")
    for one, source, target in ((person, "Ev.", "Mənzil."), (other, "Yol.", "Cığır.")):
        one.paste(source)
        one.paste(target, one.target)
        one.press("Ctrl+Return")

    person.paste("Yol. Ev.")
    assert person.translation == "Cığır. Mənzil."
