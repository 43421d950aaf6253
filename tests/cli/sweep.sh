#!/bin/sh
# cylinder sweep and merge: shards and threads give the same report as the whole.
# shellcheck source=tests/cli/common.sh
. "${top_srcdir:?}/tests/cli/common.sh"

# Tolerance 0.1 makes the lists of worst rows long, and the exit status 1.
same_in_shards() {
    for shard in 1 2 3; do
        cylinder sweep "$@" --shard "$shard/3" --output "shard$shard" --threads "$shard"
    done
    for style in --json --worst=50; do
        exits 1 sweep "$@" --tolerance 0.1 "$style"
        mv out whole
        exits 1 merge shard3 shard1 shard2 --tolerance 0.1 "$style"
        cmp out whole
    done
}
if has_quad; then
    same_in_shards K --quad --scaled --points 20
    cylinder sweep K --quick --scaled --points 20 --shard 2/3 --output quick2
    refuses 'quick2 .*--quick.* does not belong with shard1' merge shard1 quick2 shard3
    for shard in 1 3; do
        cylinder sweep K --quick --scaled --points 20 --shard "$shard/3" --output "quick$shard"
    done
    prints 'PASS: 0 of 20 rows beyond 16 eps \(eps = 2\^-100\)' merge quick1 quick2 quick3
    cylinder sweep K --quick --scaled --points 20 | cmp - out
fi
same_in_shards Ai --points 20
same_in_shards H1 --orders complex --points 20
holds out '^  point [0-9]+: nu = [-+.0-9e]+i, z = '
prints 'PASS: 0 of 20 rows beyond 16 eps .*' merge shard1 shard2 shard3
same_in_shards I --order-derivative --points 10
prints 'PASS: 0 of 10 rows beyond 64 eps .*' merge shard1 shard2 shard3
refuses 'needs real orders' sweep I --order-derivative --orders complex
same_in_shards Y --orders negative --points 200
echo >>shard3
prints 'PASS: 0 of 200 rows beyond 16 eps .*' merge shard1 shard2 shard3
holds out '^  within tolerance +200$'

# The points fill their domain.
awk '!/^#/ { nu = -$2; x = $3 < 0 ? -$3 : $3; quadrants[($3 < 0) + 2 * ($4 < 0)]
             if (nu < 1e-3 || nu > 1e3 || x < 1e-3 || x > 1e3) bad = 1
             small += nu < 1e-2; large += nu > 1e1 }
     END { exit bad || !small || !large || !(0 in quadrants && 1 in quadrants && 2 in quadrants && 3 in quadrants) }' \
    shard1 || die 'the points are not in their domain'

refuses 'shard 2/3 is missing' merge shard1 shard3
refuses 'both hold shard 1/3' merge shard1 shard2 shard3 shard1
cylinder sweep Y --orders negative --points 200 --seed 2 --shard 2/3 >other
refuses 'other .* does not belong with shard1' merge shard1 other shard3
[ "$(tail -n 1 other)" != "$(tail -n 1 shard2)" ] || die 'the seed changes nothing'
sed '$d' shard2 >other
refuses 'other:68: the shard is incomplete' merge shard1 other shard3
sed '$s/ [0-9]$//' shard2 >other
refuses 'other:68: the shard is damaged' merge shard1 other shard3
refuses 'not a file from sweep --shard' merge whole
refuses '--shard takes I/N' sweep J --shard 0/3
refuses '--shard takes I/N' sweep J --shard 4/3
refuses 'give that to merge' sweep J --shard 1/3 --json
refuses '--orders takes' sweep J --orders odd
prints 'PASS: 0 of 30 rows .*' sweep K --normalized --points 30
prints 'PASS: 0 of 30 rows .*' sweep J --normalized --log --points 30
