<?xml version='1.0' encoding='utf-8'?>
<TS version="2.1" language="crh">
  <context>
    <name>Tilmach</name>
    <message>
      <source>The interface language changes when you next start Tilmach.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Script of the translation</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Subject of the text</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Swap the languages</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Insert this letter; with Shift, its capital. F4 changes the letter before the cursor.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Source language</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Target language</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Latin</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Cyrillic</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Any subject</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Close</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Insert {letter}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Words of the sentence</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>guessed</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>no root</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>no dictionary entry</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>no form</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Translation of {word}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Did you mean {word}?</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Analysis of {word}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Dictionary</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Search</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Search in either language. With nothing here, your own words are listed.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Entries</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Part of speech</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Sense</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Entry</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>&amp;Add…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>C&amp;hange…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>&amp;Import…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>&amp;Export…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Words imported: {count}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Tables</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Words exported: {count}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>hidden</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>&amp;Show again</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>yours</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>&amp;Remove</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Hi&amp;de</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The translation was copied.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No other word needs checking.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Every sentence is confirmed.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Sentences changed: {count}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Source text</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Type or paste text, or drop a file</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Translation</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The translation appears here, and you can edit it</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>This file's paragraphs must stay as they are, so that it can be exported.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Encoding</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Preview</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Open</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{name} can be read in more than one way. Which looks right?</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Cancel</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Something went wrong. Your work is still here. The details are in {path}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Save your work before leaving it?</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Tilmach documents</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Part of the text is not translated yet. Export when it is done.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>This is the file that you are translating. Choose another name.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>&amp;Save</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>&amp;Discard</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{name} exists. Replace it?</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>All files</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Documents</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Exported to {name}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Replace</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Untitled</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Find</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Replace with</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Match case</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Whole words</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Replace &amp;all</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Next</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Not found</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Replaced: {count}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Your picks and edits belong to the present translation. Translate afresh? Undo brings them back.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>&amp;Switch the source language</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>This text looks like {language}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Translate afresh</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>What Tilmach has learned</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Picks</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Memory</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Words called right</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>&amp;Forget</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Sentences imported: {count}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Sentences exported: {count}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Word</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Beside</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Times</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>&amp;Import TMX…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>&amp;Export TMX…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>&amp;Help</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Keyboard shortcuts</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>About Tilmach</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>New</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Open…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Recent files</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Save</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Save as…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Export the translation…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Quit</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Undo</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Redo</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Copy the translation</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Find…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Find next</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Find previous</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Replace…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Change the letter before the cursor</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Next doubtful word</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Previous doubtful word</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Next sentence</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Previous sentence</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Go to the other pane</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Show this word's translations</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Pick a translation</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Use this translation throughout</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Confirm the sentence and go on</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Use the best match from the memory</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Reset the sentence's translation</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Add this word to the dictionary…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Dictionary…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Learned picks and memory…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Correct the next misspelling</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Restore the source's missing accents</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Larger text</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Smaller text</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Normal text size</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Show analyses as tags</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>As the system</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Light</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Dark</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>&amp;File</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>&amp;Edit</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>&amp;Translate</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>T&amp;ools</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>&amp;View</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Write the source in Latin letters</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Write the source in Cyrillic letters</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Theme</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Interface language</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Command</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Keys</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>&amp;Ignore</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>&amp;Add to my words…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Tilmach closed before this work was saved:</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>&amp;Restore</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Your work is not being backed up: {cause}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Details</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Morphemes</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Your dictionary</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Carried over by its sounds</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>You picked this before</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Chosen by its neighbours</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Chosen by the subject</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Grammar rule</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Why</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The dictionary lacks this word, so its translation is a guess. F2 adds it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No known root fits this word. Check its spelling, or add it with F2.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>This word's root is known, but has no dictionary entry. F2 adds one.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The dictionary has this word, but this form of its translation could not be made.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Put the cursor on a word to see why it was translated so.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Sentences that you confirm are remembered, and like ones are shown here.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Use</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Progress of the translation</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Go on</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Stop</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Loading the languages…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The source changed after you edited this: confirm it, or reset it with Ctrl+R</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Translating…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Sentence {number} of {total}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{count} to choose</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{count} unknown</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{count} of {total} confirmed</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>from the memory</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>An offline translator between Turkic languages. Its dictionaries are model-labelled.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Copy</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Export…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>not saved</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>saved</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Word in your dictionary</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The root, with no suffixes</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Which forms are right?</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Azerbaijani</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Crimean Tatar</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Turkmen</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Turkish</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>military</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>noun</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>verb</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>adjective</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>adverb</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>pronoun</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>number</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>determiner</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>postposition</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>conjunction</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>interjection</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>question</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>echo word</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>punctuation</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>name</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>personal</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>pointing</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>quantity</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>after a bare noun</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>after an object</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>after "to"</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>after "from"</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>after "of"</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>after "with"</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>cardinal</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>decimal</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>ordinal</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>so many each</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>all together</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>I</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>you (one)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>he</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>she or it</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>he/she/it</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>we</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>you (many)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>they</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>plural</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>no owner</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>"my"</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>"your"</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>"its"</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>"our"</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>"your" (many)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>"their"</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>bare</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>object</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>"to"</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>"in"</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>"from"</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>"of"</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>"with"</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>"as"</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>"as far as"</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>positive</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>negative</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>present</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>past</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>reported past</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>future</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>habitual</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>present continuous</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>formal continuous</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>"if"</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>"if only"</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>"must"</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>"let"</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>command</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>perfect</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>presumed past</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>"intends to"</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>"is to"</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>stated as fact</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>"too"</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>passive</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>"make do"</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>"each other"</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>reflexive</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>"can"</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>"quickly"</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>"keep on"</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>"ever since"</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>"almost"</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>"be left"</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>"set about"</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>"to do"</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>"doing"</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>"way of doing"</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>"the act of"</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>"who does"</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>"that was done"</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>"that will be done"</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>"wish to do"</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>"that must be done"</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>"by doing"</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>"having done"</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>"when"</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>"while"</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>"until"</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>"as long as"</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>"since"</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>"without doing"</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>"to the utmost"</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>"as if"</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>"as soon as"</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>no suffix</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>"having"</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>"without"</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>"fit for"</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>"the one"</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>"-al"</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>"-ish"</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>"-ness"</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>"failure to"</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>"-er"</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>"little"</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>"more"</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>"-ly"</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>"become"</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>"acquire"</source>
      <translation type="unfinished" />
    </message>
  </context>
</TS>