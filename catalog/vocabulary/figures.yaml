# Words that stand around a figure, a fluid or a material.
format: 1

words:
  approximately: [approx, approximately, appr, about, around, roughly, ca, circa, env, environ, aprox, aproximadamente, etwa,
                  ungefähr, rund]
  # As a fluid's temperature.
  ambient: [ambient, amb, ambient temperature, ambient temp, room temperature, ambiante, ambiant, température ambiante, ambiente,
            temperatura ambiente, umgebung, umgebungstemperatur, raumtemperatur]
  # As a pressure.
  pounds: [lb, lbs, pound, pounds, "#", libras]
  # The heating value that a heat input rests on.
  net: [net, nett, LHV, NCV, PCI, Hi, Hu, netto, neto]
  gross: [gross, HHV, GCV, PCS, Hs, Ho, brut, brutto, bruto, lordo]
  # On a unit of flow: at the pressure in the pipe.
  actual: [a, b, act, actual, eff, effectif, effettivi, effettivo, réel, réels, reali, real, reales, betrieb, betriebs, iB]
  superheated: [superheated steam, steam superheated, SH steam, vapeur surchauffée, vapore surriscaldato, vapor sobrecalentado,
                vapor recalentado, heißdampf, überhitzter dampf]
  # In a composition or a blend.
  balance: [balance, bal, rest, remainder, reste, solde, complément, resto, bilancio, complemento]
  blended_in: [in, dans, en, im, nel]
  blend: [blend, mix, mixture, mélange, miscela, mezcla, gemisch, up to, max]
  # Before a standard.
  according_to: [to, per, as per, acc, acc to, according to, selon, suivant, secondo, a norma, según, nach, gemäß, gem]
  filler: [ASTM, AISI, gr, grade, grado, nuance, werkstoff, material, matière, materiale]
