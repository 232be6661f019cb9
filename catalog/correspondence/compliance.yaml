# The words by which an answer is matched with a requirement.
format: 1

# Standards that are named with no number. A standard answer covers a requirement that names one only if it does too.
standards: [NACE, HIC, ATEX, IECEx, PED, DESP, DGRL, PESR, UKCA, DVGW, ÖVGW, SVGW, KIWA, IGEM, CRN, EAC, GOST, CSA,
            UL, FM, SIL, ISO, IEC, DIN, BS, UNI, UNE, NF, JIS, ASME, ANSI, ASTM, API, MSS, FCI, NFPA, NORSOK, AD-Merkblatt,
            TA Luft, TÜV, DNV, Lloyd's, RoHS, INMETRO, PESO, IBR]

# Words that say which parts are meant. Here too, an answer covers a requirement only if it has the same.
parts: [pressure containing, pressure retaining, pressure bearing, pressure parts, wetted, all parts, all components, trim,
        internals, bolting, bolts, fasteners, sous pression, pièces mouillées, boulonnerie, internes, in pressione, a pressione,
        parti bagnate, bulloneria, a presión, partes mojadas, tornillería, drucktragende, drucktragenden, medienberührte,
        medienberührten, innenteile, schrauben]

# A figure before one of these is its type, as in "3.1 Certificates", and not the number of a clause.
typed_by_a_figure: [certificate, certificates, certification, cert, certs, material, materials, mill, inspection, MTR, MTRs, MTC,
                    certificat, certificats, certificado, certificados, certificato, certificati, Zeugnis, Zeugnisse,
                    Werkszeugnis, Materialzeugnis, Abnahmeprüfzeugnis, APZ, EN]

# They join the entries of a list, each of which needs its own answer.
joining: [and, plus, as well as, "&", et, ainsi que, e, ed, "y", und, sowie]

# What the brochures answer. A requirement must have one of a subject's `names`.
subjects:
  en-334:
    names: [EN 334, BS EN 334, DIN EN 334, NF EN 334, UNI EN 334, UNE EN 334]
  ped:
    names: [PED, DESP, DGRL, DEP, 2014/68/EU, 2014/68/UE, 2014/68, pressure equipment directive, druckgeräterichtlinie,
            CE marking, CE marked, CE mark, marquage CE, marqués CE, marcatura CE, marcati CE, marcado CE, CE-Kennzeichnung]
  leakage:
    names: [leakage, leak, seat leakage, shut-off class, shutoff class, bubble tight, tight shut-off, tight shutoff, TSO, fuite,
            étanchéité, tenuta, perdita, estanqueidad, estanquidad, fuga, fugas, leckage, leckageklasse, dichtheit,
            dichtheitsklasse]
    grades:
      bubble-tight: [bubble tight, tight shut-off, tight shutoff, TSO, aux bulles, blasendicht]
      fci-70-3: [FCI 70-3, ANSI/FCI 70-3, II, III, IV, V, VI, VII, VIII]
      control-valve-classes: [FCI 70-2, ANSI/FCI 70-2, IEC 60534-4, B16.104, ANSI B16.104]
  body:
    names: [body, bodies, corps, corpo, cuerpo, gehäuse, gehäusewerkstoff]
    option: body
    grades:
      steel: [steel, cast steel, carbon steel, CS, acier, acier moulé, acier au carbone, acciaio, acciaio al carbonio, acero,
              acero al carbono, stahl, stahlguss]
      iron: [ductile iron, nodular iron, fonte ductile, ghisa sferoidale, fundición dúctil, fundición nodular, sphäroguss]
      stainless: [stainless, stainless steel, SS, inox, acier inoxydable, acciaio inox, acero inoxidable, edelstahl]

# They ask nothing more. With any other word in a requirement, the brochures leave it unanswered.
plain: [a, according, accordance, all, an, and, applicable, applies, are, as, be, by, certified, class, compliance, compliant,
        complies, comply, complying, conform, conforming, design, designed, directive, each, equipment, gas, have, in, is,
        made, material, meet, minimum, moc, must, of, or better, or equal, or equivalent, per, pressure regulator,
        pressure regulators, regulator, regulators, required, shall, should, standard, the, to, valve, valves, with, ASTM, ASME,
        à, appareils, classe, conforme, conformes, conformité, d, de, doit, doivent, du, en, et, être, exigé, exigée, l, la, le, les,
        matériel, matériau, matière, norme, ou équivalent, régulateur, régulateurs, détendeur, détendeurs, requis, requise,
        selon, seront, suivant, al, alla, conformi, del, deve, devono, di, direttiva, dovranno, e, essere, i, il, materiale,
        norma, regolatore, regolatori, riduttori, richiesta, richiesto, secondo, clase, con, cumplir, debe, deben, deberán,
        directiva, el, equipos, llevar, los, regulador, reguladores, requiere, se, según, ser, "y", ausführung, aus, das, der, die,
        erforderlich, gas-druckregelgeräte, gasdruckregelgeräte, gemäß, klasse, muss, müssen, nach, regler, richtlinie, sein, und,
        werkstoff, entsprechen]
