# The rules for generated/. A git checkout makes these files; a tarball ships them.
LOWERINGS = generated/scalar.inc generated/vector.inc generated/managed.inc generated/enums.h
DERIVED_LOWERINGS = generated/derived.inc generated/derived_vector.inc
CONTRACT = src/backend/contract.cyl

BUILT_SOURCES += $(LOWERINGS) $(DERIVED_LOWERINGS) $(TABLES)
EXTRA_DIST += $(LOWERINGS) $(DERIVED_LOWERINGS) $(TABLES) $(CONTRACT) $(TEMPLATES) \
	$(DERIVED_TEMPLATES)

if GENERATE
CLEANFILES += $(LOWERINGS) $(DERIVED_LOWERINGS) $(TABLES)

# cylc runs in the source tree, so that its #line directives hold relative paths.
$(LOWERINGS): gen/compiler/cylc$(EXEEXT) $(CONTRACT) $(TEMPLATES)
	$(AM_V_GEN)$(MKDIR_P) generated && name=$(@F) && build=`pwd` && \
	(cd $(srcdir) && "$$build/gen/compiler/cylc" $${name%.*} -o "$$build/generated/$$name.tmp" \
		$(CONTRACT) $(TEMPLATES)) && mv generated/$$name.tmp generated/$$name

$(DERIVED_LOWERINGS): gen/compiler/cylc$(EXEEXT) $(CONTRACT) $(TEMPLATES) $(DERIVED_TEMPLATES)
	$(AM_V_GEN)$(MKDIR_P) generated && build=`pwd` && \
	case $@ in *vector*) lowering=vector ;; *) lowering=scalar ;; esac && \
	(cd $(srcdir) && "$$build/gen/compiler/cylc" $$lowering -o "$$build/$@.tmp" \
		$(CONTRACT) $(TEMPLATES) $(DERIVED_TEMPLATES)) && mv $@.tmp $@

$(TABLES): gen/tables/tables$(EXEEXT)
	$(AM_V_GEN)$(MKDIR_P) generated && name=$(@F) && \
	gen/tables/tables $$name >generated/$$name.tmp && mv generated/$$name.tmp generated/$$name
endif
