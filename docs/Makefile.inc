# The pages of the libraries. The name of each function leads to that of its library.
dist_man_MANS += docs/cylinder.3 docs/cylinder-amos.3

# Lines of a name and its page. Fortran's names go with and without their underscore.
MAN_LINKS = $(AWK) '$$1 == "cylinder-amos" { print $$2, $$1; sub(/_$$/, "", $$2); print $$2, $$1 } \
	$$1 ~ /^cylinder(-mp)?$$/ { print $$2, "cylinder" }' $(srcdir)/tests/install/symbols.txt

install-data-hook:
	$(MAN_LINKS) | while read -r name page; do \
		link="$(DESTDIR)$(man3dir)/$$name.3" && rm -f "$$link" && \
		echo ".so man3/$$page.3" >"$$link" && chmod 644 "$$link" || exit; \
	done

uninstall-hook:
	$(MAN_LINKS) | while read -r name page; do rm -f "$(DESTDIR)$(man3dir)/$$name.3" || exit; done
