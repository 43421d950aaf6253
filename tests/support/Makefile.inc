# What all tests share. A suite links $(TEST_LIBS); a test that ends in .sh runs under sh.
TEST_LIBS = tests/support/libsupport.la $(CHECK_LIBS)
TEST_EXTENSIONS = .sh
SH_LOG_COMPILER = $(SHELL)
AM_TESTS_ENVIRONMENT = \
	export top_srcdir='$(abs_top_srcdir)' top_builddir='$(abs_top_builddir)' CC='$(CC)' \
		pointer_size=$(POINTER_SIZE) CK_DEFAULT_TIMEOUT="$${CK_DEFAULT_TIMEOUT:-300}";

noinst_HEADERS += tests/support/builtins.h tests/support/promise.h tests/support/bits.h \
	tests/support/exact.h
check_LTLIBRARIES += tests/support/librandom.la
tests_support_librandom_la_SOURCES = tests/support/random.h tests/support/random.c

if HAVE_CHECK
check_LTLIBRARIES += tests/support/libsupport.la
tests_support_libsupport_la_SOURCES = tests/support/support.h tests/support/suite.c
tests_support_libsupport_la_LIBADD = tests/support/librandom.la $(CHECK_LIBS)
else
check-local:
	@echo 'Most tests need Check (Debian: check pkg-config). Install it, and configure again.' >&2
	@exit 1
endif
