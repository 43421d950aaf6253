# Draws speed-map.txt, from `bench map`, as speed-map.png.
set terminal pngcairo size 1000,860 font ",11"
set output "speed-map.png"
set multiplot layout 2,2 title "Speed of cyl\\_eval relative to Algorithm 644, over the angles of z"
set xlabel "log_{10} |z|"
set ylabel "log_{10} {/Symbol n}"
set xrange [-3:3]
set yrange [-3:3]
set logscale cb 2
set cbrange [0.25:16]
set palette defined (-2 "#b2182b", 0 "#f7f7f7", 2 "#67a9cf", 4 "#053061")
do for [kind = 0:3] {
    set title word("J Y I K", kind + 1)
    plot "speed-map.txt" index kind with image notitle
}
unset multiplot
