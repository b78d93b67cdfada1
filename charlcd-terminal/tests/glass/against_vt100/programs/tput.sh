# Two scripts of tput calls. Each draws a step, and waits for Enter. A capability that the terminal
# lacks sends nothing.

step() { read -rs; }

edits() {
    tput clear; printf 'abcdefghij\r'; tput dch 2; tput cuf 3; tput ich 2; printf x; step
    tput cup 1 0; printf 0123456789; tput hpa 2; tput ech 3; tput cuf 5; tput el1; step
    tput cup 2 0; printf 'tail\r'; tput smir; printf 'head '; tput rmir; printf T; step
    tput cup 3 0; tput rep 61 12; tput enacs; tput smacs; printf lqqk; tput rmacs; printf lqqk; step
    tput cup 1 0; tput il1; printf -- '- new'; tput vpa 2; tput cr; tput dl 1; step
    tput rmam; tput cup 0 30; printf 'much too long for it'; tput smam; tput civis; step
    tput cup 2 36; tput smso; printf wrapped; tput rmso; tput cnorm; tput flash; step
    tput cup 0 35; printf 12345; tput el; printf '\n'; tput ed
}

margins() {
    tput clear; printf 'top\none\ntwo\nbottom'; tput sc; tput csr 1 2; tput rc; printf '!'; step
    tput cup 2 3; tput ind; printf three; step
    tput cup 1 0; tput ri; printf zero; step
    tput indn 2; tput cup 1 0; printf again; tput rin 1; tput csr 0 3; step
    tput clear; tput tbc; for column in 5 12 30; do tput cup 0 $column; tput hts; done
    printf '\ra\tb\tc\td\te\n\t\t\t'; tput cbt; printf back; tput nel; step
    tput smcup; tput home; printf elsewhere; step
    tput rmcup; printf here; step
    stty -onlcr; printf 'stair\ncase\ndown\n'; stty onlcr; step
    tput csr 1 2; tput smacs; tput rs1; tput rs2; tput sgr0; printf 'after\ta reset\n1\n2\n3\n4'
}

"$1"
