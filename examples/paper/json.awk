# The number or the plain word that a key has in a piece of Subscale's JSON; empty if the key is not there.
function value(text, key) {
    if (!match(text, "\"" key "\": *\"?[^\",}]*"))
        return ""
    text = substr(text, RSTART, RLENGTH)
    sub(/^[^:]*: *"?/, "", text)
    return text
}
