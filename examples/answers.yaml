# A made-up seller's standard answers, for `--answers`. They are no maker's promises, and the prices are invented.
answers:
  # An answer is for each requirement that has all the phrases of `when`, and no other figure, standard or parts.
  - {when: [EN 10204, "3.1"], answer: complies, note: &body {en: Included for the body., fr: Inclus pour le corps.}}
  - {when: ["3.1", certificates], answer: complies, note: *body}
  - {when: [EN 10204, "3.1", pressure containing], answer: deviation, note: Included for the body only.}
  - {when: [EN 10204, "3.2"], answer: extra, price: 300, per: regulator, item: Inspection certificate EN 10204 3.2}
  - when: [witnessed]
    answer: extra
    price: 450
    item: Witnessed test at our works, one day
  - {when: [NACE MR0175], answer: deviation, note: "We offer the maker's standard materials, which are not certified for sour service."}
  - {when: [commissioning], answer: extra, price: 900, optional: yes, item: "Commissioning, for each day on site"}
  - {when: [manuals], answer: complies, note: One set with the delivery.}

  # Where no phrase fits, a topic's answer does.
  - {topic: delivery, answer: deviation, note: {en: See our delivery terms., fr: Voir nos conditions de livraison.}}
  - {topic: payment, answer: deviation, note: {en: See our payment terms., fr: Voir nos conditions de paiement.}}
  - {topic: painting, answer: deviation, note: {en: The maker's standard finish., fr: Finition standard du fabricant.}}
  - {topic: standards, answer: deviation, note: {en: The maker does not declare this standard., fr: Le fabricant ne déclare pas cette norme.}}
  - {topic: reply, answer: ignore}
