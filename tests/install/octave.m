file = fullfile (__octave_config_info__ ("octtestsdir"), "libinterp", "corefcn", "besselj.cc-tst");
[passed, total] = test (file, "quiet", stdout);
printf ("besselj.cc-tst: %d of %d\n", passed, total);
assert (total >= 191 && passed == total);

## AMOS reports overflow here, so a finite value can only be Cylinder's.
assert (besseli (0.5, 713) / exp (13) * sqrt (1426 * pi), exp (700), -1e-14);

## Octave's file does not reach the Airy routines. Their Wronskian is 1 / pi.
z = [0, -3, 2, 1 + 1i];
assert (airy (0, z) .* airy (3, z) - airy (1, z) .* airy (2, z), ones (1, 4) / pi, 1e-14);
