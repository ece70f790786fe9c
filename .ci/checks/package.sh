# The installed package, as a vendor meets it.
bash scripts/check-package.sh
