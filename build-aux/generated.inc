# The rules for generated/. A git checkout makes these files; a tarball ships them.
LOWERINGS = generated/scalar.inc generated/vector.inc generated/managed.inc generated/enums.h
CONTRACT = src/backend/contract.cyl

BUILT_SOURCES += $(LOWERINGS) $(TABLES)
EXTRA_DIST += $(LOWERINGS) $(TABLES) $(CONTRACT) $(TEMPLATES)

if GENERATE
CLEANFILES += $(LOWERINGS) $(TABLES)

# cylc runs in the source tree, so that its #line directives hold relative paths.
$(LOWERINGS): gen/compiler/cylc$(EXEEXT) $(CONTRACT) $(TEMPLATES)
	$(AM_V_GEN)$(MKDIR_P) generated && name=$(@F) && build=`pwd` && \
	(cd $(srcdir) && "$$build/gen/compiler/cylc" $${name%.*} -o "$$build/generated/$$name.tmp" \
		$(CONTRACT) $(TEMPLATES)) && mv generated/$$name.tmp generated/$$name

$(TABLES): gen/tables/tables$(EXEEXT)
	$(AM_V_GEN)$(MKDIR_P) generated && name=$(@F) && \
	gen/tables/tables $$name >generated/$$name.tmp && mv generated/$$name.tmp generated/$$name
endif
