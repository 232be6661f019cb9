# How customers write values. A value's own name and label, in every language, need no entry.
format: 1

values:
  family:
    type-956: ["956", model 956, modelo 956, tipo 956, modèle 956, typ 956]
    srv461s: [SRV461]
    srv463s: [SRV463]
  medium:
    natural-gas: [NG, nat gas, GN, gaz nat, gas nat, gas metano, metano, erdgas, erdgas H, H-gas, gaz H, gaz naturel H,
                  natural gas H, CNG, GNC, GNV, compressed natural gas, gaz naturel comprimé, gas naturale compresso,
                  gas natural comprimido, fuel gas, gaz combustible, gas combustibile, gas combustible, brenngas, sales gas,
                  pipeline gas, mains gas, sweet gas, sweet natural gas, dry natural gas, sweet dry natural gas,
                  odorised natural gas, odorized natural gas, gaz naturel sec, gas naturale secco, gas natural seco,
                  gas natural dulce, gas di rete, naturgas, gaz naturel type H, natural gas type H]
    natural-gas-l: [erdgas L, erdgas LL, L-gas, gaz B, gaz L, gaz naturel B, groningen gas, gaz naturel type B]
    biomethane: [biomethan, bioerdgas, RNG, renewable natural gas]
    methane: [CH4, methan, C1]
    air: [compressed air, instrument air, air comprimé, aria compressa, aire comprimido, luft, druckluft, plant air,
          dry air, service air, air instrument, air sec, aria strumenti, aire de instrumentos, instrumentenluft]
    nitrogen: [N2, stickstoff, GN2, GAN, gaseous nitrogen, nitrogen gas, dry nitrogen, azote gazeux, azoto gassoso,
               nitrógeno gaseoso]
    oxygen: [O2, sauerstoff, GOX, GO2, gaseous oxygen, oxygen gas, oxygène gazeux, ossigeno gassoso, oxígeno gaseoso]
    carbon-dioxide: [CO2, gaz carbonique, kohlendioxid, kohlenstoffdioxid, biossido di carbonio]
    propane: [C3H8, propan]
    butane: [C4H10, butan]
    hydrogen: [H2, wasserstoff, GH2, gaseous hydrogen, hydrogen gas]
    argon: [Ar, GAR, argo, argon gas]
    helium: [He, GHe, helium gas]
    lpg: [LP gas, GPL, GLP, liquefied petroleum gas, LPG vapour, LPG vapor, gaz de pétrole liquéfié, gas di petrolio liquefatto,
          gas licuado de petróleo, flüssiggas, autogas]
    biogas: [raw biogas, landfill gas, digester gas, sewage gas, gaz de décharge, gaz de digestion, gas di discarica,
             gas de vertedero, deponiegas, klärgas, faulgas]
    town-gas: [city gas, coal gas, coke oven gas, COG, manufactured gas, syngas, synthesis gas, gaz de cokerie, gaz de synthèse,
               gas di cokeria, gas di sintesi, gas de coque, gas de síntesis, gas manufacturado, stadtgas, kokereigas,
               synthesegas]
    steam: [saturated steam, sat steam, vapeur saturée, vapeur d'eau, vapore saturo, vapor saturado, vapor de agua, dampf,
            sattdampf, wasserdampf, dry saturated steam, LP steam, MP steam, HP steam, clean steam]
    water: [H2O, wasser]
    liquid: [flüssigkeit]
  body:
    steel: [carbon steel, CS body, body CS, cast steel, acier moulé, acier carbone, acciaio fuso, acero fundido, acero moldeado,
            acier au carbone, acciaio al carbonio, acero al carbono,
            stahl, stahlguss]
    iron: [nodular iron, SG iron, fonte, fonte GS, ghisa, fundición, sphäroguss, ductile cast iron, nodular cast iron,
           spheroidal cast iron, spheroidal graphite iron, fonte ductile, fonte à graphite sphéroïdal, ghisa sferoidale,
           fundición nodular, fundición dúctil, hierro dúctil, kugelgraphitguss]
    stainless: &stainless [inox, SS, stainless, 316L, "316", acier inox, acciaio inox, acero inox, edelstahl]
  fittings:
    stainless: *stainless
    zinc: [zinc-plated, zingué, zincato, cincado, verzinkt]
  connection:
    BSP: [BSPP, BSPT]
    NPT: [FNPT, NPTF]
  facing:
    RF: [raised face, face surélevée, form B1, type B1, faccia a risalto, cara con resalte, dichtleiste]
    RTJ: [RJ, ring joint, ring type joint]
    FF: [flat face]
  fail_mode:
    close: [closed, fail closed, fail to close, FC, FTC, fermé, fermeture, chiuso, cerrado, geschlossen]
    open: [fail to open, FO, FTO, ouvert, ouverture, aperto, abierto, offen]
  pilot_control:
    A: &manual [manual, manuel, manuale, manuell]
  monitor_control:
    A: *manual
  monitor:
    inline: [en ligne, in linea, en línea]
  seat:
    FEPM: [Fluoraz]
    FPM: [Viton, FKM]

# For every value of the option: {rank} is its DN or PN, {inches} its inch size, {number} the number in its name.
# `only` picks values by the start of their name. A `bare` spelling counts only where the option is clear.
patterns:
  - option: size
    spellings: ["{rank} mm", "DN {rank} mm", "NW {rank}", '{inches}"', "{inches} in", "{inches} inch", "{inches} inches",
                "NPS {inches}", 'NPS {inches}"', 'DN {inches}"', 'G {inches}"', "{inches} pouce", "{inches} pouces",
                "{inches} pollici", "{inches} pulgadas", "{inches} pulg", "{inches} zoll"]
    bare: ["{rank}", "{inches}"]
  - option: connection
    only: ANSI
    spellings: ["ASME {number}", "class {number}", "classe {number}", "clase {number}", "klasse {number}", "CL {number}",
                "{number}#", "#{number}", "{number} lb", "{number} lbs", "serie {number}", "series {number}", "S {number}",
                "ANSI {number}#", "ASME {number}#", "ANSI {number} lb", "ANSI {number} lbs", "ANSI class {number}",
                "ASME class {number}", "ANSI CL {number}", "ASME CL {number}", "class {number}#", "{number} ANSI",
                "ASME B16.5 class {number}", "ANSI B16.5 class {number}"]
    bare: ["{number}"]
  - option: connection
    only: PN
    spellings: ["ISO PN {number}", "DIN PN {number}", "EN 1092 PN {number}"]
    bare: ["{number}"]

# What a sentence may call a device, beside its headers.
device_names:
  body: [bodies, corpi, cuerpos]
  slam_shut: [slam shuts, slam shut valves, slamshuts, SSVs, OPSO, UPSO, OPSO/UPSO, overpressure shut-off, overpressure cut-off,
      overpressure shutoff, safety shutoff, safety shutoff valve, safety cut-off, sécurité, clapets de sécurité,
      organe de sécurité, valvole di blocco, blocco di sicurezza, blocco di massima, válvula de interrupción de seguridad,
      válvula de seguridad por máxima, Sicherheitsabsperrventile, válvula de corte por sobrepresión, corte por sobrepresión,
      válvula de corte automático, overpressure shut-off valve]
  monitor: [monitors, wide-open monitor, regolatore monitor, régulateur moniteur, regulador monitor]
  silencer: [silencers, noise attenuator, sound attenuator, low noise trim, silenziatori, silenciadores]
# One name for two options.
combined:
  301/A/TR: {pilot: 301TR, pilot_control: A}
  301/D/TR: {pilot: 301TR, pilot_control: D}
  301/CS/TR: {pilot: 301TR, pilot_control: CS}
  301/FIO/TR: {pilot: 301TR, pilot_control: FIO}
