# Model-made translations, keyed by the English wording. Keep each {{ slot }} as it is.
format: 1

texts:
  Design pressure:
    fr: Pression de calcul
    es: Presión de diseño
    it: Pressione di progetto
    de: Auslegungsdruck
  Flange rating when cold:
    fr: Tenue des brides à froid
    es: Presión admisible de las bridas en frío
    it: Pressione ammessa dalle flange a freddo
    de: Zulässiger Flanschdruck, kalt
  Allowable body pressure when cold:
    fr: Pression admissible du corps à froid
    es: Presión admisible del cuerpo en frío
    it: Pressione ammessa dal corpo a freddo
    de: Zulässiger Gehäusedruck, kalt
  Highest advised load:
    fr: Charge maximale conseillée
    es: Carga máxima aconsejada
    it: Carico massimo consigliato
    de: Höchste empfohlene Auslastung
  capacity kept in hand:
    fr: réserve de capacité
    es: reserva de capacidad
    it: riserva di portata
    de: vorgehaltene Leistungsreserve
  the maker's velocity graph is not available:
    fr: l'abaque des vitesses du fabricant n'est pas disponible
    es: no se dispone del gráfico de velocidad del fabricante
    it: il grafico delle velocità del costruttore non è disponibile
    de: das Geschwindigkeitsdiagramm des Herstellers liegt nicht vor
  no hydrogen share is published:
    fr: aucune teneur en hydrogène n'est publiée
    es: no se publica contenido de hidrógeno
    it: nessun contenuto di idrogeno è pubblicato
    de: es ist kein Wasserstoffanteil veröffentlicht
  no lock-up class is published:
    fr: aucune classe de pression de fermeture n'est publiée
    es: no se publica clase de cierre
    it: nessuna classe di chiusura è pubblicata
    de: es ist keine Schließdruckgruppe veröffentlicht
  protection should act near the outlet pressure:
    fr: la protection doit agir à une valeur proche de la pression aval
    es: la protección debe actuar cerca de la presión de salida
    it: la protezione deve agire vicino alla pressione di uscita
    de: die Absicherung soll nahe am Ausgangsdruck ansprechen
  gas below freezing brings ice and hydrates:
    fr: sous 0 °C, du givre et des hydrates se forment
    es: el gas bajo 0 °C trae hielo e hidratos
    it: il gas sotto 0 °C porta ghiaccio e idrati
    de: Gas unter dem Gefrierpunkt führt zu Eis und Hydraten
  no cavitation figure is published:
    fr: aucune donnée de cavitation n'est publiée
    es: no se publican datos de cavitación
    it: nessun dato di cavitazione è pubblicato
    de: es ist kein Kavitationskennwert veröffentlicht
  downstream pipe velocity:
    fr: vitesse dans la tuyauterie aval
    es: velocidad en la tubería aguas abajo
    it: velocità nella tubazione di valle
    de: Geschwindigkeit in der Ausgangsleitung
  a PED safety accessory needs PED:
    fr: un accessoire de sécurité au sens de la DESP doit être certifié DESP
    es: un accesorio de seguridad PED exige PED
    it: un accessorio di sicurezza PED richiede la PED
    de: ein Ausrüstungsteil mit Sicherheitsfunktion nach DGRL setzt die DGRL voraus
  assumptions matter once there is a duty:
    fr: les hypothèses importent dès que des conditions de service sont indiquées
    es: los supuestos importan cuando hay condiciones de servicio
    it: le ipotesi contano quando ci sono condizioni di esercizio
    de: Annahmen zählen, sobald Betriebsdaten vorliegen
  no safety code:
    fr: aucune norme de sécurité
    es: ningún código de seguridad
    it: nessuna norma di sicurezza
    de: kein Regelwerk
  Minimum differential pressure:
    fr: Pression différentielle minimale
    es: Presión diferencial mínima
    it: Pressione differenziale minima
    de: Mindestdifferenzdruck
  Reduction ratio:
    fr: Rapport de détente
    es: Relación de reducción
    it: Rapporto di riduzione
    de: Reduktionsverhältnis
  Pre-regulator at a high differential:
    fr: Prérégulateur sous forte pression différentielle
    es: Prerregulador con diferencial alta
    it: Preriduttore con differenziale elevato
    de: Vorregler bei hohem Differenzdruck
  Inlet pressure on gas or liquid:
    fr: Pression amont sur gaz ou liquide
    es: Presión de entrada con gas o líquido
    it: Pressione di ingresso con gas o liquido
    de: Eingangsdruck bei Gas oder Flüssigkeit
  Highest steam pressure:
    fr: Pression de vapeur maximale
    es: Presión máxima de vapor
    it: Pressione massima del vapore
    de: Höchster Dampfdruck
  Highest steam temperature:
    fr: Température de vapeur maximale
    es: Temperatura máxima del vapor
    it: Temperatura massima del vapore
    de: Höchste Dampftemperatur
  Highest gas or liquid temperature:
    fr: Température maximale du gaz ou du liquide
    es: Temperatura máxima de gas o líquido
    it: Temperatura massima di gas o liquido
    de: Höchste Gas- oder Flüssigkeitstemperatur
  Outlet range (Wd):
    fr: Plage de pression aval (Wd)
    es: Rango de salida (Wd)
    it: Campo di uscita (Wd)
    de: Führungsbereich (Wd)
  Pilot range (Wh):
    fr: Plage du pilote (Wh)
    es: Rango del piloto (Wh)
    it: Campo del pilota (Wh)
    de: Führungsbereich des Piloten (Wh)
  Spring range:
    fr: Plage du ressort
    es: Rango del resorte
    it: Campo della molla
    de: Federbereich
  Monitor pilot range (Wh):
    fr: Plage du pilote du monitor (Wh)
    es: Rango del piloto del monitor (Wh)
    it: Campo del pilota del monitor (Wh)
    de: Führungsbereich des Monitorpiloten (Wh)
  Accelerator range (Wh):
    fr: Plage de l'accélérateur (Wh)
    es: Rango del acelerador (Wh)
    it: Campo dell'acceleratore (Wh)
    de: Einstellbereich des Beschleunigungsventils (Wh)
  OPSO range (Wh):
    fr: Plage OPSO (Wh)
    es: Rango OPSO (Wh)
    it: Campo OPSO (Wh)
    de: OPSO-Einstellbereich (Wh)
  UPSO range (Wh):
    fr: Plage UPSO (Wh)
    es: Rango UPSO (Wh)
    it: Campo UPSO (Wh)
    de: UPSO-Einstellbereich (Wh)
