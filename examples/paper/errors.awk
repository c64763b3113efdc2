# A Markdown table from results of `compare --json`: a column for each file, a row for each tau, the least in bold.
# Variables: norms and formats, two lists with commas, and the unit of the figures.
BEGIN {
    normCount = split(norms, norm, ",")
    split(formats, format, ",")
    REFERENCE = "*error of the reference*"
}

{
    label = FILENAME
    gsub(/^.*\/|\.json$/, "", label)
    sub(/=/, " = ", label)
    heading[++columns] = label
    count = split($0, object, "{")
    for (i = 2; i <= count; i++) {
        if (object[i - 1] ~ /"reference_error": *$/)
            keep(REFERENCE, object[i])
        else if (value(object[i], "rank") != "")
            keep(rowName(object[i]), object[i])
    }
}

function rowName(result,    size) {
    size = value(result, "size")
    return "`" value(result, "tau") "`" (size == "none" ? "" : ", " size)
}

function keep(name, result,    k, error) {
    if (name != REFERENCE && !(name in known)) {
        known[name]
        row[++rows] = name
    }
    for (k = 1; k <= normCount; k++) {
        error = figure[name, columns, k] = value(result, norm[k]) / unit
        if (name != REFERENCE && (!((columns, k) in least) || error < least[columns, k]))
            least[columns, k] = error
    }
}

function entry(name, column, k,    text) {
    if (!((name, column, k) in figure))
        return "failed"
    text = sprintf(format[k], figure[name, column, k])
    return name != REFERENCE && figure[name, column, k] == least[column, k] ? "**" text "**" : text
}

END {
    row[++rows] = REFERENCE
    line = "\n| Tau, size |"
    rule = "|---|"
    for (c = 1; c <= columns; c++) {
        line = line " " heading[c] " |"
        rule = rule "---|"
    }
    print line "\n" rule
    for (r = 1; r <= rows; r++) {
        line = "| " row[r] " |"
        for (c = 1; c <= columns; c++)
            for (k = 1; k <= normCount; k++)
                line = line " " entry(row[r], c, k) (k < normCount ? " /" : " |")
        print line
    }
    print ""
}
