#!/bin/sh
# Repeats the paper's accuracy study, for J, Y, I and K, both signs of order, in each precision.
# Usage: study.sh CYLINDER DOCS [POINTS [PRECISIONS]]
# Draws the maps in DOCS/study, and rewrites the table in DOCS/study.md. The rows of a precision
# that is not in the list stay as they are.
set -eu
cylinder=$1 docs=$2 points=${3:-280000} precisions=${4:-double quad quick}
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
trap 'exit 2' HUP INT TERM
outcome=0

# A row of the table, from a report in JSON.
summarize() {
    awk -F '[:,{}]+ *' '
        $1 ~ /"rows"|"failures"/ { printf " %d |", $2 }
        $1 ~ /"amplitude"|"re"|"im"/ {
            for (i = 2; i < NF; i++)
                if ($i ~ /"(median|p99|worst)"/) {
                    x = $(i + 1) + 0
                    format = x < 9.995 ? "%.2f" : x < 9999.5 ? "%.0f" : "%.1e"
                    printf(" " format ($i ~ /worst/ ? " |" : " /"), x)
                }
        }
        END { print "" }' "$1"
}

echo '| Function | Orders | Precision | Points | Beyond 16 eps | Of the amplitude | E_Re | E_Im |
| --- | --- | --- | --- | --- | --- | --- | --- |' | tee "$work/table"
for precision in double quad quick; do
    case " $precisions " in
    *" $precision "*) ;;
    *)
        grep "^| \[.*-$precision\.png)" "$docs/study.md" >>"$work/table" || true
        continue
        ;;
    esac
    set -- --points "$points" --json --output "$work/report"
    [ $precision = double ] || set -- "$@" --$precision
    for function in J Y I K; do
        for orders in positive negative; do
            map=$function-$orders-$precision.png
            "$cylinder" sweep $function --orders $orders --plot "$work/$map" "$@" || {
                outcome=$?
                [ $outcome -eq 1 ] || exit $outcome
            }
            echo "| [$function](study/$map) | $orders | $precision |$(summarize "$work/report")" |
                tee -a "$work/table"
        done
    done
done

awk -v table="$work/table" '
    /^<!-- end of the table -->/ { replacing = 0 }
    !replacing { print }
    /^<!-- make study writes this table -->/ {
        replacing = 1
        print ""
        while ((getline row <table) > 0) print row
        print ""
    }' "$docs/study.md" >"$work/study.md"
mkdir -p "$docs/study"
mv "$work"/*.png "$docs/study"
mv "$work/study.md" "$docs/study.md"
exit $outcome
