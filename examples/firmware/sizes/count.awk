# Reads QEMU's trace of `planning`, and prints the mean instructions of a flush, by function.

$1 != "Trace"           { next }
$NF == "start_counting" { counting = 1; next }
$NF == "stop_counting"  { flushes += counting; counting = 0 }
counting                { count[$NF]++; count["total"]++ }

END {
    for (name in count)
        printf "%.0f %s\n", count[name] / flushes, name
}
