# Prints "A B" for each top-level module A of a crate that names something in another, B.
#
#   cd CRATE/src && awk -f imports.awk $(find . -name '*.rs')
#
# An item that lib.rs or main.rs defines itself counts as part of a module called "(root)".

BEGIN { RS = "\001" } # Each file is one record.

{
    # Drop comments, strings and characters, and put spaces around the punctuation.
    gsub(/\/\/[^\n]*|\/\*([^*]|\*+[^*\/])*\*+\/|r#"([^"]|"+[^"#])*"+#|"([^"\\]|\\.)*"|'([^'\\]|\\.[^']*)'/, " ")
    gsub(/::|[^A-Za-z0-9_ \n]/, " & ")
    count = split($0, token)

    file = FILENAME
    sub(/^\.\//, "", file)
    sub(/^(lib|main)\.rs$|(\/mod)?\.rs$/, "", file)
    depth = split(file, module, "/") # The code being read is in module[1]::...::module[depth].
    braces = 0

    for (i = 1; i <= count; i++) {
        if (token[i] == "mod") {
            if (depth == 0) origin[token[i + 1]] = token[i + 1]
            if (token[i + 2] == "{") {
                module[++depth] = token[i + 1]
                opened_at[depth] = braces + 1
            }
        } else if (token[i] == "{") {
            braces++
        } else if (token[i] == "}") {
            if (opened_at[depth] == braces--) opened_at[depth--] = 0
        } else if (token[i] == "use") {
            i++
            read_paths("", 1)
        } else if (token[i] ~ /^[A-Za-z_]/ && token[i + 1] == "::") {
            read_paths("", 0)
        }
    }
}

# Reads a path, which may end in a group such as a::{b, c::{d as e}}. Stops on its last token.
function read_paths(path, in_use) {
    if (token[i] == "$") i++
    for (; token[i + 1] == "::"; i += 2) path = path " " token[i]
    if (token[i] != "{") {
        path = path " " token[i]
        if (token[i + 1] == "as") i += 2
        record(path, in_use ? token[i] : "")
        return
    }
    while (++i <= count && token[i] != "}")
        if (token[i] != ",") read_paths(path, in_use)
}

# Notes the name, if any, that a path takes from the root. A `use` binds it as `alias`.
function record(path, alias,    part, n, level) {
    split(path, part)
    level = depth
    for (n = 1; part[n] ~ /^(crate|super|self)$/; n++)
        level = part[n] == "crate" ? 0 : level - (part[n] == "super")
    if (level > 0) return

    if (part[n] == "*" || part[n] == "") {
        refuse(FILENAME)
    } else if (alias == "*" && depth == 0) {
        globbed[part[n]] = FILENAME
    } else if (depth > 0) {
        uses[module[1], part[n]]
    } else if (alias == part[n]) {
        # `pub use other_crate;` is no module of this one.
    } else if (alias != "") {
        origin[alias] = part[n]
    } else {
        uses["(root)", part[n]]
    }
}

function refuse(file) {
    print file ": this check cannot follow a glob or an alias of the root" >"/dev/stderr"
    failed = 1
}

END {
    # A glob of another crate hides none of this one's modules.
    for (name in globbed) if (name in origin) refuse(globbed[name])
    for (use in uses) {
        split(use, pair, SUBSEP)
        name = pair[2]
        while (name in origin && origin[name] != name && origin[name] in origin) name = origin[name]
        if (!(name in origin)) name = "(root)"
        else if (origin[name] != name) continue # It is from another crate.
        if (name != pair[1]) print pair[1], name
    }
    exit failed
}
