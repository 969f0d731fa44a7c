# Each folder is one library, and uses only those that are named after it here.
ectors_layer(arith ectors_flint)
ectors_layer(curve ectors_arith)
ectors_layer(torsion ectors_curve)

if(NOT ECTORS_TOOLS)
  return()
endif()

find_package(hwy REQUIRED)
find_package(TBB REQUIRED)

ectors_layer(parallel TBB::tbb)
ectors_layer(region ectors_curve)
ectors_layer(family ectors_region ectors_parallel)
ectors_layer(scan ectors_family ectors_torsion hwy::hwy)
ectors_layer(census ectors_family ectors_torsion)
