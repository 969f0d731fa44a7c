channels:
  - conda-forge
  - nodefaults
dependencies:
  - sage
