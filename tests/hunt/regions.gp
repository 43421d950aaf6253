# Draws the dispatcher's choices, from the build tree.
set terminal pngcairo size 1080,420 font "sans,11"
set output "regions.png"
set palette maxcolors 6
set palette defined (1 "#ddcc77", 2 "#cc6677", 3 "#117733", 4 "#88ccee", 5 "#4477aa", 6 "#882255")
set cbrange [0.5:6.5]
set cbtics ("Temme,\nStirling" 1, "reflection" 2, "fit" 3, "Hankel" 4, "Debye" 5, "Olver" 6) scale 0
set xrange [-1:3]
set yrange [-1:3]
set xtics ("0.1" -1, "1" 0, "10" 1, "100" 2, "1000" 3) out nomirror
set ytics ("0.1" -1, "1" 0, "10" 1, "100" 2, "1000" 3) out nomirror
set xlabel "|z|"
set ylabel "order"
unset key
unset colorbox
set multiplot layout 1,3 margins 0.07,0.89,0.15,0.90 spacing 0.05
set title "Y in double, z real"
plot "< tests/hunt/regions double 0" with image
unset ylabel
set title "Y in double, arg z = 45°"
plot "< tests/hunt/regions double 45" with image
set colorbox
set title "Y in quad, z real"
plot "< tests/hunt/regions quad 0" with image
unset multiplot

set output "complex-regions.png"
set palette maxcolors 4
set palette defined (3 "#117733", 4 "#88ccee", 5 "#4477aa", 6 "#882255")
set cbrange [2.5:6.5]
set cbtics ("recurrence" 3, "Hankel" 4, "Debye" 5, "Olver" 6) scale 0
set xrange [-100:100]
set yrange [-100:100]
set xtics -100, 50
set ytics -100, 50
set xlabel "Re z"
set ylabel "Im z"
unset colorbox
set multiplot layout 1,3 margins 0.07,0.89,0.15,0.90 spacing 0.05
set title "Y in double, order 5 + 8i"
plot "< tests/hunt/regions complex 5 8" with image
unset ylabel
set title "order 18i"
plot "< tests/hunt/regions complex 0 18" with image
set colorbox
set title "order 40 + 30i"
plot "< tests/hunt/regions complex 40 30" with image
unset multiplot
