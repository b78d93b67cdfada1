# Reads a line of names and figures, and fails unless it meets `limits`, such as "ms=1.5 flash=900".
{
    for (field = 1; field < NF; field += 2)
        figure[$field] = $(field + 1)
    for (left = split(limits, each, " "); left > 0; left--) {
        split(each[left], limit, "=")
        if (!(limit[1] in figure) || figure[limit[1]] + 0 > limit[2] + 0) {
            printf "  OVER: %s is %s, and its budget is %s\n", limit[1], figure[limit[1]], limit[2]
            failed = 1
        }
    }
    exit failed
}
