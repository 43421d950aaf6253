TEMPLATES += \
	src/template/numbers.cyl \
	src/template/polynomial.cyl \
	src/template/order.cyl \
	src/template/basis.cyl \
	src/template/series.cyl \
	src/template/reflection.cyl \
	src/template/temme.cyl \
	src/template/recurrence.cyl \
	src/template/fit.cyl \
	src/template/hankel.cyl \
	src/template/debye.cyl \
	src/template/olver.cyl \
	src/template/taylor.cyl \
	src/template/airy.cyl \
	src/template/estimates.cyl \
	src/template/places.cyl \
	src/template/regions.cyl \
	src/template/connection.cyl \
	src/template/evaluate.cyl \
	src/template/forms.cyl \
	src/template/entry.cyl \
	src/template/sequence.cyl
