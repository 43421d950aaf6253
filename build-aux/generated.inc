# The rules for generated/. A git checkout makes these files; a tarball ships them.
LOWERINGS = generated/scalar.inc generated/vector.inc generated/managed.inc generated/enums.h
CONTRACT = src/backend/contract.cyl

BUILT_SOURCES += $(LOWERINGS) generated/derived.inc $(TABLES)
EXTRA_DIST += $(LOWERINGS) generated/derived.inc $(TABLES) $(CONTRACT) $(TEMPLATES) \
	$(DERIVED_TEMPLATES)

if GENERATE
CLEANFILES += $(LOWERINGS) generated/derived.inc $(TABLES)

# cylc runs in the source tree, so that its #line directives hold relative paths.
$(LOWERINGS): gen/compiler/cylc$(EXEEXT) $(CONTRACT) $(TEMPLATES)
	$(AM_V_GEN)$(MKDIR_P) generated && name=$(@F) && build=`pwd` && \
	(cd $(srcdir) && "$$build/gen/compiler/cylc" $${name%.*} -o "$$build/generated/$$name.tmp" \
		$(CONTRACT) $(TEMPLATES)) && mv generated/$$name.tmp generated/$$name

generated/derived.inc: gen/compiler/cylc$(EXEEXT) $(CONTRACT) $(TEMPLATES) $(DERIVED_TEMPLATES)
	$(AM_V_GEN)$(MKDIR_P) generated && build=`pwd` && \
	(cd $(srcdir) && "$$build/gen/compiler/cylc" scalar -o "$$build/$@.tmp" \
		$(CONTRACT) $(TEMPLATES) $(DERIVED_TEMPLATES)) && mv $@.tmp $@

$(TABLES): gen/tables/tables$(EXEEXT)
	$(AM_V_GEN)$(MKDIR_P) generated && name=$(@F) && \
	gen/tables/tables $$name >generated/$$name.tmp && mv generated/$$name.tmp generated/$$name
endif
