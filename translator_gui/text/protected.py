"""What must not change in translation: addresses, file names, placeholders, code and markup."""

_DOMAINS = "com|org|net|edu|gov|info|io|biz|app|dev|tv|co|me|eu|uk|de|ru|ua|tr|az|tm|kz|uz"
_EXTENSIONS = (
    "txt|rtf|pdf|docx?|xlsx?|pptx?|od[tsp]|csv|tsv|xml|json|ya?ml|toml|ini|cfg|conf|log|md|html?|css|jsx?|tsx?|py|java"
    "|cpp|php|sql|sh|bat|exe|dll|msi|apk|deb|iso|zip|rar|gz|tar|png|jpe?g|gif|svg|webp|bmp|ico|mp[34]|wav|avi|mkv|mov"
    "|srt|vtt|tmx|xlf|pot?|tilmach"
)
_QUOTES = "\"“”«»'’‘ʼʻ`´′"
# The bounds keep a long run of letters from being scanned again at each of its positions.
_ADDRESS = (
    rf"(?:[a-z]{{3,8}}://|www\.)[^\s<>{_QUOTES}]*[\w/=#]"
    r"|[\w.+-]{1,64}@[\w-]{1,63}(?:\.[\w-]{1,63}){1,8}"
    rf"|[A-Za-z0-9-]{{1,63}}(?:\.[a-z0-9-]{{1,63}}){{0,8}}\.(?:{_DOMAINS})(?:\.[a-z]{{2}})?(?:/[\w/.?=&%#-]*[\w/])?(?!\w)"
    r"|@\w+(?:\.[a-z0-9_]+)*|#\w+"
)
_FILE = (
    rf"(?:[A-Za-z]:|\\|%\w{{1,30}}%)\\[^\s<>|{_QUOTES}]*[\w\\]"
    r"|(?<![\w/)%])(?:~|\.{1,2})?/\.?[^\W\d][\w./-]*[\w/]"
    rf"|(?:[\w.-]{{1,63}}[/\\]){{0,9}}(?:\*|\w[\w.-]{{0,63}}|(?<![\w.]))\.(?:{_EXTENSIONS})(?!\w)"
)
PLACEHOLDER = (
    r"%(?:\d+\$|\(\w+\))[-+#0]?\d*(?:\.\d+)?l{0,2}[A-Za-z@]"
    r"|%(?:-?\d*(?:\.\d+)?l{0,2}[sdfx]|l{0,2}[iucnS@]|L\d|\w{1,30}%)(?![^\W\d_])"
    r"|\{\{[^{}]{1,80}\}\}|\{%[^{}]{1,80}%\}|[$%#]?\{ ?\$?[\w.-]{0,60}(?:[:,!\[][^{}]{0,40})? ?\}"
    r"|\$[A-Za-z_]\w*"
)
_CODE = (
    r"(?<!\w)`[^`]{1,200}`|(?<![\w-])--[a-z][a-z-]*[a-z]"
    r"|[A-Za-z_][A-Za-z0-9_.]{0,63}\(\)|_{0,2}[^\W_]{1,40}(?:_+[^\W_]{1,40}){1,9}_{0,2}"
    r"|\b[A-Z](?:\+\+|#)"
)
PROTECTED = f"{_ADDRESS}|{_FILE}|{PLACEHOLDER}|{_CODE}"
"""These stand in a sentence as a name does, and may take a suffix."""

TAG = r"</?[A-Za-z][\w:.-]*(?:\s+[\w:-]+\s*=\s*(?:\"[^\"<>]*\"|'[^'<>]*'|[^\s<>]+))*\s*/?>"
MARKUP = rf"{TAG}|&(?:[a-z]{{2,8}}|#\d{{2,6}}|#x[0-9A-Fa-f]{{2,5}});|\\[nrt]|(?<![^\s])(?:[:;]-?[DPpdO]+|[xX]D+)(?!\w)"
"""These stand between words as punctuation does. Faces made of letters are among them."""
