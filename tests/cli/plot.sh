#!/bin/sh
# The maps. Names and titles reach gnuplot as text only.
# shellcheck source=tests/cli/common.sh
. "${top_srcdir:?}/tests/cli/common.sh"

points 50 | cylinder eval J --input - >results.txt
refuses '--plot takes a name' check J results.txt --plot map.gif

# A gnuplot that starts, and then fails halfway, leaves the old picture.
mkdir broken
printf '#!/bin/sh\nif grep -q plot; then echo half; exit 1; fi\n' >broken/gnuplot
chmod +x broken/gnuplot
echo old >map.png
(PATH=$PWD/broken:$PATH && refuses 'gnuplot could not draw' check J results.txt --plot map.png)
holds out '^PASS'
[ "$(cat map.png*)" = old ] || die 'the old picture is gone'

command -v gnuplot >/dev/null || skip 'gnuplot is not installed'
exits 0 sweep K --points 100 --plot map.png
[ "$(dd if=map.png bs=1 skip=1 count=3 2>/dev/null)" = PNG ] || die 'no picture'
[ ! -s err ] || die "gnuplot complains: $(cat err)"

exits 0 sweep K --orders complex --points 30 --plot map.svg
holds map.svg 'log10 \|nu\|'

# shellcheck disable=SC2016 # the backquotes are the point
name='it'\''s `touch made` @a "x_1^2".txt'
cp results.txt "$name"
exits 0 check J "$name" --plot "|$name.svg"
holds "|$name.svg" 'touch made.*@a.*x_1\^2'
exits 0 check J results.txt --plot map.svg --title "$(printf '"\nsystem "touch made"\n#\134')"
holds map.svg 'system .*touch made'
[ ! -e made ] || die 'gnuplot ran a name as a command'

# A name in Latin-1 becomes UTF-8, and no title breaks the XML.
name=$(printf 'caf\351.txt')
cp results.txt "$name" 2>/dev/null || name=results.txt # some file systems insist on UTF-8
exits 0 check J "$name" --plot name.svg
iconv -f UTF-8 -t UTF-8 name.svg >converted
exits 0 check J results.txt --plot map.svg \
    --title "$(printf 'caf\351 \316\275 \360\235\234\210 (\357\277\277\205) &#xZ ]]>')"
holds map.svg "$(printf 'caf\303\251 \316\275 \360\235\234\210 [(] +[)] &amp; #xZ ] ]')"

# What the command inherits does not reach gnuplot.
(export GNUTERM=unknown-here && exits 0 check J results.txt --plot map.svg)
[ ! -s err ] || die "gnuplot complains: $(cat err)"
if env --ignore-signal=CHLD true 2>/dev/null; then
    env --ignore-signal=CHLD cylinder check J results.txt --plot orphan.svg >out
    holds orphan.svg '</svg>'
fi

# One row, and rows that lie off the map.
for row in '1 2 0' '0 0 0'; do
    echo "$row" | cylinder eval J --input - | exits 0 check J - --plot map.png
done
