# yaml-language-server: $schema=../docs/sparkgate.schema.json
# `npm run demo` reads this from the project's root, which is where the paths start.
title: Shop checks
measures:
  checkout:
    title: Checkout p95
    icon: 🛒
    narrative: The slowest twentieth of checkouts in the nightly load test.
    files: examples/pages/load-*.html
    dated: true
    row: Checkout
    column: p95
    unit: ms
    better: lower
    green: 800
    tolerance: 10%

  orphans:
    title: Orphan records
    icon: 🔗
    narrative: Imported rows whose parent is missing, over all tables.
    files: examples/pages/Import checks*.html
    dated: true
    column: Orphans
    pick: sum
    green: 0
    orange: 9

  matching:
    title: Customer matching
    icon: 👥
    narrative: The share of imported orders that belong to a known customer.
    files: examples/pages/Import checks*.html
    dated: true
    values:
      orders: { label: Orders read }
      matched: { label: Matched to a customer }
    formula: matched / orders * 100
    unit: '%'
    green: 95
    orange: 90

  orders:
    title: Orders imported
    icon: 📦
    files: examples/pages/Import checks*.html
    dated: true
    label: Orders read

  accessibility:
    title: Accessibility issues
    icon: ♿
    files: examples/pages/accessibility.html
    label: Violations
    optional: true
