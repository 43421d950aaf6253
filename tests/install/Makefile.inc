# Tests of an installation, as a user would meet it: make install installcheck [DESTDIR=...].
INSTALL_TESTS = tests/install/symbols.sh tests/install/linking.sh tests/install/documents.sh \
	tests/install/cmake.sh tests/install/octave.sh tests/install/manuals.sh tests/install/size.sh
if HAVE_CXX
INSTALL_TESTS += tests/install/cxx.sh
endif
if HAVE_FORTRAN
INSTALL_TESTS += tests/install/fortran.sh tests/install/paper.sh tests/install/amos.sh
endif
EXTRA_DIST += $(INSTALL_TESTS) tests/install/common.sh tests/install/symbols.txt \
	tests/install/linking.c tests/install/cxx.cpp tests/install/fortran.f90 \
	tests/install/paper.f90 tests/install/amos.f90 tests/install/early.cpp \
	tests/install/CMakeLists.txt tests/install/octave.m tests/install/mp_alone.c
CLEANFILES += installcheck.log tests/install/*.log tests/install/*.trs

installcheck-local:
	DESTDIR='$(DESTDIR)' libdir='$(libdir)' includedir='$(includedir)' mandir='$(mandir)' \
	PKG_CONFIG='$(PKG_CONFIG)' CFLAGS='$(CFLAGS)' CXX='$(CXX)' FC='$(FC)' \
	$(MAKE) $(AM_MAKEFLAGS) check-TESTS TESTS='$(INSTALL_TESTS)' TEST_SUITE_LOG=installcheck.log
