# Model-made translations, keyed by the English wording. Keep each {{ slot }} as it is.
format: 1

texts:
  It cannot be read. It may be damaged, or have a password. Ask for another copy. ({{ cause }}):
    fr: Le fichier est illisible. Il est peut-être endommagé, ou protégé par un mot de passe. Demandez-en une autre copie. ({{ cause }})
    es: El archivo no puede leerse. Puede estar dañado o tener contraseña. Pida otra copia. ({{ cause }})
    it: Il file non è leggibile. Può essere danneggiato o avere una password. Chiedetene un'altra copia. ({{ cause }})
