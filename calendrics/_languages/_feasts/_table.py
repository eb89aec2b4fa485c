"""The feasts, model-compiled. Each has one line, and under it the spellings of its own words.

    its English title | its rule | its names | the epithets that fit it

A name is a set of words, which a text may have in any order. The name that uses most of a text's
words wins. If several feasts have that name, the text is ambiguous. Every other word must be an
epithet of the feast, or one of NEUTRAL. A text is tried as a feast only if it has the first word of
a name, so that must not be a common word such as "mid". A weekday or "day" may end a name.

    michael      this name needs a word such as "day" or "after"
    *epiphany    this one is a date by itself
    ~easter      so is this one, but it may also mean a season or a law term
    +shrove      this one is a stretch of days. It needs a count, or the number of its Sunday
    >advent      so is this one, and it lasts so long that nothing is counted after it
    MARY         any word of that one of GROUPS

Each word is defined once. With a capital it is also a person's name, and so needs a sign that the
saint is meant. A spelling follows its language: la, en, de, fr, or nordic for Danish, Norwegian
and Swedish. Latin is listed in its classical spelling.

    epiphani-a   all the cases of that Latin word
    epiph.       it is cut short, and so needs its full stop or a Latin date
    ^oster       it is half a name, and so needs a word such as "day", or its weekday
    !reinigung   it is an everyday word, for which even "day" is too little
"""

GROUPS = {
    "MARY": "mary virgin",
    "CROSS": "cross crux",
    "OF_MARY": "mary virgin lady our mother god",
    "OF_CHRIST": "lord christ our",
    "OF_APOSTLE": "apostle martyr",
    "OF_BISHOP": "bishop confessor",
    "OF_VIRGIN": "virgin martyr",
}
HONORIFICS = frozenset(["saint", "sainte", "st", "holy", "glorious"])
NEUTRAL = HONORIFICS | {"and", "of", "possessive"}
# Unlike King or Bishop, these epithets are no surnames, so they show that a saint is meant.
TITLES = frozenset("apostle archangel baptist confessor evangelist martyr virgin".split())
HAS_SUNDAYS = frozenset(["trinity", "epiphany"])  # registers leave out the word "Sunday": V. Trin.

FEASTS = """
# Counted from Easter
Septuagesima | Easter -63 | *septuagesima, circumdederunt |
    septuagesima: la septuagesim-a; fr septuagésime
    circumdederunt: la circumdederunt
Sexagesima | Easter -56 | *sexagesima |
    sexagesima: la sexagesim-a exurge exsurge; fr sexagésime
Quinquagesima | Easter -49 | *quinquagesima, *esto mihi, +shrove, *shrove sunday, *shrove monday, +carnisprivium, carnisprivium sunday |
    quinquagesima: la quinquagesim-a estomihi; fr quinquagésime
    esto: la esto
    mihi: la mihi michi
    carnisprivium: la carnisprivi-us carnisprevi-us
Shrove Tuesday | Easter -47 | +shrove, *shrove tuesday |
    shrove: en ^shrove; de fastnacht fasching; fr ^gras; nordic fastelavn fastlag ^fet ^fett ^feite
Ash Wednesday | Easter -46 | ashes, *ash wednesday, *ashes wednesday, *head fast, >lent, +quadragesima |
    ash: en ash; de ascher; nordic aske ask
    ashes: en !ashes; la ciner-es; fr ^cendres
    head: la caput capite capitis
    fast: la jejunii
Invocavit | Easter -42 | *invocavit, >lent, +quadragesima, *quadragesima sunday | me
    invocavit: la invocavit invocavitt invoc. brandon-es; de invokavit; fr ^brandons
    quadragesima: la quadragesim-a quadrag. xle
    lent: en lent; de fasten fastenzeit; fr carême; nordic faste fasten fastan
Reminiscere | Easter -35 | *reminiscere |
    reminiscere: la reminiscere reminisc.; de reminiszere
Oculi | Easter -28 | *oculi | me
    oculi: la oculi; de okuli
Laetare | Easter -21 | *laetare, +lent mid, +quadragesima mid, *lent mid sunday, *quadragesima mid sunday, mothering sunday | jerusalem
    laetare: la laetare letarre ^laet.; de lätare mittfasten; nordic midfaste midtfaste midfasto
    mid: en mid; la medi-a
    mothering: en mothering
    jerusalem: la jerusalem jherusalem
Judica | Easter -14 | *judica, *passion sunday | OF_CHRIST me
    judica: la judica; de judika
    passion: en passion; la passion-is
Palm Sunday | Easter -7 | *palmarum, *palm sunday, *easter flowery, holy week | palm
    palmarum: la palmarum palmas palmis; fr rameaux
    palm: en palm; la ram-us ramis ramos; nordic palme
    flowery: la florid-us; fr fleuries
Maundy Thursday | Easter -3 | *maundy thursday, viridium, *saint thursday, *holy thursday, *supper lord | OF_CHRIST
    maundy: en maundy; de grün; fr absolu; nordic skær skjær skär
    viridium: la ^viridium
    supper: la coen-a
Good Friday | Easter -2 | *good friday, *saint friday, *parasceve | OF_CHRIST
    good: en good; de kar char; nordic lang lång
    parasceve: la parasceve parasceves parasceven
Holy Saturday | Easter -1 | *saint saturday, *holy saturday, *good saturday | easter
Easter Sunday | Easter | ~easter, resurrection | OF_CHRIST resurrection week
    easter: en easter; la pasch-a pasc-a paschat-is pascat-is paschatos pasch.; de ostern ^oster; fr pâques; nordic påske påsk
    resurrection: la resurrection-is
Quasimodogeniti | Easter +7 | *quasimodo, quasi, *quasi modo, *low sunday, *white sunday, +albis, albis sunday, albis saturday, *easter closed | geniti lord
    quasimodo: la quasimodo quasimodogeniti quasimod.
    quasi: la !quasi
    modo: la modo
    geniti: la geniti
    low: en low
    white: de weisser weissen
    albis: la albis
    closed: la claus-us; fr closes
Misericordias Domini | Easter +14 | *misericordia | lord
    misericordia: la misericordi-a misericordias misericord. miseric.; de miserikordias
Jubilate | Easter +21 | *jubilate |
    jubilate: la jubilate
Cantate | Easter +28 | *cantate | lord
    cantate: la cantate ^cant.; de kantate
Rogate | Easter +35 | *rogate, rogation, *rogation sunday, *vocem jucunditatis | week
    rogate: la rogate ^rog.
    rogation: en rogation; la rogation-es
    vocem: la vocem
    jucunditatis: la jucunditatis jocunditatis
Ascension Day | Easter +39 | *ascension, *holy thursday, *heavenward | OF_CHRIST
    ascension: en ascension assencyon; la ascension-is assension-is assencion-is asscension-is ascencion-is ascens.
    heavenward: de himmelfahrt; nordic himmelfart himmelfärd himmelsfärd
Exaudi | Easter +42 | *exaudi | lord
    exaudi: la exaudi
Whit Sunday | Easter +49 | *pentecost, *whitsunday, ~whitsun | lord week
    whitsunday: en whitsunday
    pentecost: en pentecost; la pentecostes pentecosten pentecoste penthecostes penthecosten pentechostes pentec. ^pent.; fr pentecôte
    whitsun: en whitsun ^whit whitsuntide; de pfingsten ^pfingst; nordic pinse pingst
Trinity Sunday | Easter +56 | ~trinity | week
    trinity: en trinity; la trinitat-is trinit. trin.; de dreifaltigkeit; fr trinité; nordic trefoldighed trefoldighet trefaldighet treenighet
Corpus Christi | Easter +60 | *corpus christ, corpus lord, *fronleichnam, dieu | OF_CHRIST
    corpus: la corpus corpor-is corp.; nordic legem lekamen
    fronleichnam: de fronleichnam
    dieu: fr dieu

# Counted from other Sundays
Relic Sunday | Sunday after 07-07 | *relic sunday |
    relic: en relic; la reliquiarum
Last Sunday before Advent | Advent -7 | *dead sunday |
    dead: de toten ewigkeit
Advent Sunday | Advent | >advent | lord
    advent: en advent; la advent-us adventu adv.; fr avent

# Fixed days
Feast of the Circumcision | 01-01 | *circumcision | OF_CHRIST
    circumcision: en ^circumcision; la circumcision-is circoncision-is circumcis.; de !beschneidung; fr ^circoncision
New Year's Day | 01-01 | new year, *newyear | circumcision OF_CHRIST
    new: en new
    year: en year years
    newyear: de neujahr; nordic nytår nyttår nyår
Deposition of St Edward the Confessor | 01-05 | edward, *deposition edward | king confessor
    Edward: en edward; la edward-us
    deposition: en deposition; la deposition-is
Epiphany | 01-06 | *epiphany, *king three, twelfth | OF_CHRIST
    epiphany: en epiphany; la epiphani-a epiphanias epiph.; de dreikönig !erscheinung; fr ^rois; nordic helligtrekonger ^trettonde ^tretton
    three: en three; la trium; de drei; nordic tre
    twelfth: en twelfth
Feast of St Canute the Duke | 01-07 | canute, canute duke | martyr
    Canute: en canute; la canut-us kanut-us; nordic knud knut
St Hilary's Day | 01-13 | hilary | OF_BISHOP
    Hilary: en hilary hillary; la hilari-us; fr hilaire
St Maurus's Day | 01-15 | maurus | abbot confessor
    Maurus: la maur-us
St Marcellus's Day | 01-16 | marcellus | pope martyr
    Marcellus: la marcell-us
St Anthony's Day | 01-17 | anthony | abbot confessor
    Anthony: en anthony antony; la antoni-us antoni anthoni-us; de anton; fr antoine; nordic anton
St Prisca's Day | 01-18 | prisca | OF_VIRGIN
    Prisca: la prisc-a
Feast of SS Fabian and Sebastian | 01-20 | fabian, sebastian | fabian sebastian martyr
    Fabian: en fabian; la fabian-us
    Sebastian: en sebastian; la sebastian-us; fr sébastien
St Agnes's Day | 01-21 | agnes | OF_VIRGIN
    Agnes: en agnes; la agnet-is agnet-a
St Vincent's Day | 01-22 | vincent | martyr deacon
    Vincent: en vincent; la vincenti-us; de vinzenz
Conversion of St Paul | 01-25 | paul, *conversion paul | apostle
    Paul: en paul; la paul-us; nordic poul pål
    conversion: en conversion; la conversion-is; de bekehrung; nordic omvendelse omvändelse
St Bridget's Day, 1 February | 02-01 | bridget, bridget virgin |
    Bridget: en bridget brigid; la brigid-a birgitt-a brigitt-a; nordic birgit
Candlemas | 02-02 | *candlemas, *purification, mary, lady our | OF_MARY
    candlemas: en candlemas; de lichtmess; fr chandeleur; nordic kyndelmisse kyndelsmesse kyndelsmässo
    purification: en ^purification ^purificacion; la purification-is purif.; de !reinigung; nordic !renselse
St Blaise's Day | 02-03 | blaise | bishop martyr
    Blaise: en blaise; la blasi-us
St Agatha's Day | 02-05 | agatha | OF_VIRGIN
    Agatha: la agath-a agat-a
St Dorothy's Day | 02-06 | dorothy | OF_VIRGIN
    Dorothy: en dorothy; la dorothe-a; nordic dorotea
St Apollonia's Day | 02-09 | apollonia | OF_VIRGIN
    Apollonia: la apolloni-a
St Scholastica's Day | 02-10 | scholastica | virgin
    Scholastica: la scholastic-a scolastic-a
St Valentine's Day | 02-14 | valentine, valentines | martyr priest
    valentines: en ^valentines
    Valentine: en valentine; la valentin-us; de valentin; fr valentin; nordic valentin
St Juliana's Day | 02-16 | juliana | OF_VIRGIN
    Juliana: la julian-a
Chair of St Peter | 02-22 | peter, *peter chair | apostle at
    Peter: en peter; la petr-us; fr pierre; nordic peder per
    chair: en chair; la cathedr-a kathedr-a; de stuhlfeier; fr chaire
St Matthias's Day | 02-24 | matthias | apostle
    Matthias: la matthi-a mathi-a matthias mathias; de matthiä; nordic mattias matias
St David's Day | 03-01 | david | OF_BISHOP
    David: en david; la davidis
St Lucius's Day | 03-04 | lucius | pope martyr
    Lucius: la luci-us
Feast of SS Perpetua and Felicity | 03-07 | perpetua | felicity OF_VIRGIN
    Perpetua: la perpetu-a
    Felicity: en felicity; la felicitat-is
St Gregory's Day | 03-12 | gregory | pope confessor doctor
    Gregory: en gregory; la gregori-us gregori; de gregor; fr grégoire; nordic gregor
St Gertrude's Day | 03-17 | gertrude | virgin
    Gertrude: la gertrud-is; de gertrud; nordic gertrud
St Patrick's Day | 03-17 | patrick | OF_BISHOP
    Patrick: en patrick; la patrici-us; nordic patrik
Feast of St Edward the Martyr | 03-18 | edward | king martyr
St Joseph's Day | 03-19 | joseph | confessor
    Joseph: en joseph; la joseph-us; de josef; nordic josef
St Cuthbert's Day | 03-20 | cuthbert | OF_BISHOP
    Cuthbert: en cuthbert; la cuthbert-us
St Benedict's Day | 03-21 | benedict | abbot confessor
    Benedict: en benedict; la benedict-us; de benedikt; fr benoît; nordic benedikt
Lady Day | 03-25 | *annunciation, *lady day, lady, mary, lady our | OF_MARY OF_CHRIST
    annunciation: en annunciation; la annuntiation-is annontiation-is anuntiation-is anuncciacion-is annunc.; de !verkündigung; fr annonciation; nordic ^bebudelse !budskap ^bebådelse
St Ambrose's Day | 04-04 | ambrose | OF_BISHOP doctor
    Ambrose: en ambrose; la ambrosi-us
Feast of SS Tiburtius and Valerian | 04-14 | tiburtius, tiburtius valerian | martyr
    Tiburtius: la tiburti-us tiburti
    Valerian: en valerian; la valerian-us
St George's Day | 04-23 | george | martyr soldier
    George: en george; la georgi-us; de georg georgi; nordic jørgen göran georg
    soldier: la milit-is
St Mark's Day | 04-25 | mark | evangelist
    Mark: en mark; la marc-us; de markus; fr marc; nordic markus
St Vitalis's Day | 04-28 | vitalis | martyr
    Vitalis: la vital-is; fr vital
Feast of St Peter Martyr | 04-29 | peter martyr | confessor
Feast of SS Philip and James | 05-01 | philip, philip james | OF_APOSTLE
    Philip: en philip phillip; la philipp-us phillipp-us philipp; fr philippe; nordic filip
St Walpurga's Day | 05-01 | walpurga | virgin
    Walpurga: la walpurg-a walburg-a walpurg-is walburg-is; nordic valborg valborgsmässo
May Day | 05-01 | *mayday |
    mayday: en mayday
Invention of the Cross | 05-03 | crux, cross, *invention CROSS |
    crux: en rood; la cruc-is crux; de kreuz; nordic kors
    cross: en !cross; fr !croix
    invention: en invention finding; la invention-is; de auffindung erfindung
Feast of St John before the Latin Gate | 05-06 | john gate latin | apostle evangelist before
    gate: en gate; la port-a; fr porte
    latin: en latin; la latin-a
Feast of SS Nereus and Achilleus | 05-12 | nereus, pancras | achilleus pancras martyr
    Nereus: la nere-us
    Achilleus: la achille-us
    Pancras: en pancras; la pancrati-us; de pankratius
St Servatius's Day | 05-13 | servatius | OF_BISHOP
    Servatius: la servati-us
St Hallvard's Day | 05-15 | hallvard | martyr
    Hallvard: en hallvard; la hallvard-us halvard-us; nordic halvard
St Eric's Day | 05-18 | eric | king martyr
    Eric: en eric erik; la eric-us; de erich
St Dunstan's Day | 05-19 | dunstan | OF_BISHOP
    Dunstan: en dunstan; la dunstan-us
St Urban's Day | 05-25 | urban | pope martyr
    Urban: en urban; la urban-us; fr urbain
Feast of St Augustine of Canterbury | 05-26 | augustine | OF_BISHOP canterbury
    Augustine: en augustine austin; la augustin-us; de augustin; fr augustin; nordic augustin
St Petronilla's Day | 05-31 | petronilla | virgin
    Petronilla: la petronill-a petronell-a
Feast of SS Marcellinus and Peter | 06-02 | marcellinus peter | martyr
    Marcellinus: la marcellin-us
St Boniface's Day | 06-05 | boniface | bishop martyr
    Boniface: en boniface; la bonifati-us
St Medard's Day | 06-08 | medard | OF_BISHOP
    Medard: en medard; la medard-us
Feast of SS Primus and Felician | 06-09 | felician primus | martyr
    Primus: la primi primus
    Felician: en felician; la felician-us
St Barnabas's Day | 06-11 | barnabas | apostle
    Barnabas: la barnab-a barnabas
Feast of St Anthony of Padua | 06-13 | anthony padua | confessor
    padua: la padu-a; fr padoue
St Vitus's Day | 06-15 | vitus | modestus martyr
    Vitus: la vit-us viitii; de veit
    Modestus: la modest-us
Feast of St William the Abbot | 06-16 | william abbot | confessor
    William: en william; la willelm-us wilhelm-us
St Botolph's Day | 06-17 | botolph | abbot confessor
    Botolph: en botolph; la botulph-us botolph-us bothulph-us bothulfy
Feast of SS Gervase and Protase | 06-19 | gervase | protase martyr
    Gervase: en gervase; la gervasi-us
    Protase: en protase; la protasi-us
Nativity of St John the Baptist | 06-24 | john, *nativity john, ~midsummer, *jonsok | baptist midsummer lord
    John: en john; la johann-is joann-is johannes joh.; de johann; fr jean; nordic hans sankthans johan
    baptist: en baptist; la baptist-a babtist-a praecursor-is bapt.; de täufer; nordic døberen døperen döparen
    midsummer: en midsummer
    jonsok: nordic jonsok
Translation of St Canute the Duke | 06-25 | *translation canute duke | martyr
Feast of SS John and Paul | 06-26 | john paul | martyr
Feast of SS Peter and Paul | 06-29 | peter, peter paul | OF_APOSTLE
Commemoration of St Paul | 06-30 | *commemoration paul | apostle
    commemoration: en commemoration; la commemoration-is
Feast of the Visitation | 07-02 | visitation, *visitation MARY, mary, lady our | OF_MARY
    visitation: en !visitation; la visitation-is; de !heimsuchung; nordic ^besøgelse ^besökelse
Feast of SS Processus and Martinian | 07-02 | processus | martinian martyr
    Processus: la process-us
    Martinian: en martinian; la martinian-us
Translation of St Martin | 07-04 | *translation martin, martin summer | OF_BISHOP
St Ulrich's Day | 07-04 | ulrich | OF_BISHOP
    Ulrich: en ulrich; la udalric-us ulric-us; nordic ulrik
Translation of St Thomas Becket | 07-07 | thomas, *translation thomas | bishop martyr canterbury becket
St Kilian's Day | 07-08 | kilian | bishop martyr companions
    Kilian: en kilian; la kilian-us
Feast of St Canute the King | 07-10 | canute, canute king | martyr
Feast of the Seven Brothers | 07-10 | brothers seven | martyr
    brothers: en brothers; la fratrum; de brüder
    seven: en seven; la septem; de sieben
Translation of St Benedict | 07-11 | *translation benedict, benedict summer | abbot confessor
St Kjeld's Day | 07-11 | kjeld | confessor
    Kjeld: en kjeld; la ketill-us
St Margaret's Day, 13 July | 07-13 | margaret | OF_VIRGIN
    Margaret: en margaret; la margaret-a margareth-a margarit-a; de margareten; fr marguerite; nordic margrete margrethe
Dispersion of the Apostles | 07-15 | *dispersion apostle |
    dispersion: en dispersion; la division-is divisionn
St Swithin's Day | 07-15 | swithin | OF_BISHOP
    Swithin: en swithin swithun; la swithun-us
St Alexius's Day | 07-17 | alexius | confessor
    Alexius: la alexi-us
St Margaret's Day, 20 July | 07-20 | margaret | OF_VIRGIN
St Praxedis's Day | 07-21 | praxedis | virgin
    Praxedis: la praxed-is
St Mary Magdalene's Day | 07-22 | magdalene, magdalene mary |
    Magdalene: la magdalen-a magdalenes magdalen; de magdalenen; fr madeleine
St Apollinaris's Day | 07-23 | apollinaris | bishop martyr
    Apollinaris: la apollinar-is
St James's Day | 07-25 | james | apostle
    James: en james; la jacob-us; de jakob jakobi jakobus; fr jacques; nordic jakob jacob
St Anne's Day | 07-26 | anne | mother
    Anne: la ann-a; en ann; de annen
St Olaf's Day | 07-29 | olaf, *olsok | king martyr
    Olaf: en olaf olave olav; la olav-us olai; nordic olav oluf olof olaus
    olsok: nordic olsok olsmässo
Feast of SS Abdon and Sennen | 07-30 | abdon | sennen martyr
    Abdon: la abdon abdon-is
    Sennen: la sennen sennes sennis
Lammas | 08-01 | *lammas, peter, *peter chains | apostle at
    lammas: en lammas
    chains: en chains; la vincula vinkula vinculorum advincula; de kettenfeier; fr liens
Feast of St Stephen the Pope | 08-02 | stephen pope | martyr
Translation of St Olaf | 08-03 | *translation olaf | king martyr
Invention of St Stephen | 08-03 | *invention stephen | martyr
St Oswald's Day | 08-05 | oswald | king martyr
    Oswald: en oswald; la oswald-us; nordic osvald
Feast of the Transfiguration | 08-06 | transfiguration | OF_CHRIST
    transfiguration: en transfiguration; la transfiguration-is
St Sixtus's Day | 08-06 | sixtus | pope martyr
    Sixtus: la sixt-us
St Lawrence's Day | 08-10 | lawrence | martyr deacon
    Lawrence: en lawrence laurence; la laurenti-us laurenti; de lorenz; fr laurent; nordic lars laurits
St Tiburtius's Day, 11 August | 08-11 | tiburtius | martyr
St Clare's Day | 08-12 | clare | virgin
    Clare: la clar-a; de klara; fr claire; nordic klara
St Hippolytus's Day | 08-13 | hippolytus | martyr companions
    Hippolytus: la hippolyt-us
Feast of the Assumption | 08-15 | *assumption, *heavenward mary, mary, lady our | OF_MARY
    assumption: en ^assumption; la assumption-is assumtion-is; fr assomption
Feast of St Stephen the King | 08-20 | stephen king | confessor
St Bernard's Day | 08-20 | bernard | abbot confessor
    Bernard: en bernard; la bernard-us; de bernhard; nordic bernhard
St Bartholomew's Day | 08-24 | bartholomew | apostle
    Bartholomew: en bartholomew; la bartholomae-us bartolomae-us bartolomi; de bartholomäus bartholomäi; fr barthélemy
Feast of St Augustine of Hippo | 08-28 | augustine | OF_BISHOP doctor hippo
    hippo: en hippo
Beheading of St John the Baptist | 08-29 | *beheading john | baptist
    beheading: en beheading decollation; la decollation-is; de enthauptung; nordic halshuggelse
Feast of SS Felix and Adauctus | 08-30 | adauctus felix | martyr
    Felix: en felix; la felic-is
    Adauctus: la adauct-us auct-us
St Giles's Day | 09-01 | giles | abbot confessor
    Giles: en giles; la aegidi-us aegidi; de ägidius; fr gilles
Nativity of Mary | 09-08 | nativity, *nativity MARY, *nativity lady, mary, lady our | OF_MARY
St Gorgonius's Day | 09-09 | gorgonius | martyr
    Gorgonius: la gorgoni-us
Exaltation of the Cross | 09-14 | crux, cross, *exaltation CROSS, exaltation |
    exaltation: en !exaltation; la exaltation-is; de !erhöhung
St Lambert's Day | 09-17 | lambert | bishop martyr
    Lambert: en lambert; la lambert-us
St Matthew's Day | 09-21 | matthew | apostle evangelist
    Matthew: en matthew mathew; la matthae-us mathae-us matae-us; de matthäus matthäi; fr matthieu mathieu; nordic mattæus
St Maurice's Day | 09-22 | maurice | martyr companions
    Maurice: en maurice; la mauriti-us mauriti; de moritz
Feast of SS Cosmas and Damian | 09-27 | cosmas | damian martyr
    Cosmas: la cosm-a cosmas
    Damian: en damian; la damian-us
St Wenceslas's Day | 09-28 | wenceslas | duke king martyr
    Wenceslas: en wenceslas; la wencesla-us; de wenzel
Michaelmas Day | 09-29 | michael, ~michaelmas | archangel all
    Michael: en michael; la michael-is michahel-is mikael-is mich.; fr michel; nordic mikkel mikael
    michaelmas: en michaelmas; de michaelis michaeli; nordic mikkelsmess mickelsmäss mickelsmässo
St Jerome's Day | 09-30 | jerome | priest confessor doctor
    Jerome: en jerome; la hieronym-us
St Remigius's Day | 10-01 | remigius | OF_BISHOP
    Remigius: la remigi-us; fr remi rémy
St Francis's Day | 10-04 | francis | confessor
    Francis: en francis; la francisc-us; de franz; fr françois
St Faith's Day | 10-06 | faith | OF_VIRGIN
    Faith: en faith; la fidis
Feast of St Mark the Pope | 10-07 | mark pope | confessor
St Bridget's Day, 7 October | 10-07 | bridget, bridget widow |
St Denis's Day | 10-09 | denis | bishop martyr companions
    Denis: en denis denys; la dionysi-us dionysi
Translation of St Edward the Confessor | 10-13 | edward, *translation edward | king confessor
St Callistus's Day | 10-14 | callistus | pope martyr
    Callistus: la callist-us calixt-us kalixt-us
St Gall's Day | 10-16 | gall | abbot confessor
    Gall: en gall; la gall-us; de gallen
St Luke's Day | 10-18 | luke, luce, luce st | evangelist
    Luke: en luke; la luc-a lucas; de lucä lukas; fr luc; nordic lukas
    Luce: fr luce
Feast of the Eleven Thousand Virgins | 10-21 | thousand eleven, ursula | virgin martyr companions
    thousand: en thousand; la milium milia
    eleven: en eleven; la undecim
    Ursula: la ursul-a
St Severin's Day | 10-23 | severin | OF_BISHOP
    Severin: en severin; la severin-us
St Crispin's Day | 10-25 | crispin | crispinian martyr
    Crispin: en crispin; la crispin-us
    Crispinian: en crispinian; la crispinian-us
Feast of SS Simon and Jude | 10-28 | simon jude | OF_APOSTLE
    Simon: en simon; la simon-is
    Jude: la jud-a judas
St Quentin's Day | 10-31 | quentin | martyr
    Quentin: en quentin; la quintin-us
All Saints' Day | 11-01 | *all saint, *all holy, *hallowmas |
    all: en all; la omnium omn.; de aller; nordic alle alla
    hallowmas: en hallowmas; de allerheiligen; fr toussaint; nordic allehelgen allhelgona
All Souls' Day | 11-02 | souls, *souls all, *allerseelen | commemoration
    souls: en !souls; la animarum; de !seelen; fr ^morts ^trépassés; nordic !sjæle
    allerseelen: de allerseelen
St Leonard's Day | 11-06 | leonard | abbot confessor
    Leonard: en leonard; la leonard-us leonhard-us; de leonhard
St Willehad's Day | 11-08 | willehad | OF_BISHOP
    Willehad: en willehad; la willehad-us wilhad-us
St Theodore's Day | 11-09 | theodore | martyr
    Theodore: en theodore; la theodor-us; de theodor; nordic theodor
Martinmas | 11-11 | martin, *martinmas | OF_BISHOP winter
    Martin: en martin; la martin-us; nordic morten mårten
    martinmas: en martinmas
St Brice's Day | 11-13 | brice | OF_BISHOP
    Brice: en brice; la bricti-us brici-us brixi-us
St Elizabeth's Day | 11-19 | elizabeth | widow
    Elizabeth: la elizabeth elisabeth elisabet elisabeth-a elizabeth-a
Feast of St Edmund the Archbishop | 11-16 | edmund bishop | OF_BISHOP canterbury
St Edmund's Day | 11-20 | edmund | king martyr
    Edmund: en edmund; la edmund-us
Presentation of Mary | 11-21 | *presentation MARY, *presentation lady | OF_MARY
    presentation: en presentation; la praesentation-is; de opferung
St Cecilia's Day | 11-22 | cecilia | OF_VIRGIN
    Cecilia: en cecily; la caecili-a; fr cécile
St Clement's Day | 11-23 | clement | pope martyr
    Clement: en clement; la clement-is clemens; de klemens; nordic klemens
St Catherine's Day | 11-25 | catherine | OF_VIRGIN
    Catherine: la catharin-a catherin-a katharin-a katherin-a katarin-a katerin-a; de katharinen; nordic katrine karin
St Andrew's Day | 11-30 | andrew | apostle
    Andrew: en andrew; la andre-a andreas; de andreä andre; fr andré; nordic anders
St Barbara's Day | 12-04 | barbara | OF_VIRGIN
    Barbara: la barbar-a
St Nicholas's Day | 12-06 | nicholas | OF_BISHOP winter
    Nicholas: en nicholas; la nicola-us nichola-us nicolas; de nikolaus nikolai; nordic nikolaus nikolai nikolaj
Conception of Mary | 12-08 | conception, *conception MARY, mary, lady our | OF_MARY
    conception: en !conception; la conception-is; de !empfängnis
# In French, Luce is Lucy. In Latin it is Luke.
St Lucy's Day | 12-13 | lucy, luce sainte, luce st | OF_VIRGIN
    Lucy: en lucy; la luci-a; de luzia luzien lucien
Feast of St Thomas the Apostle | 12-21 | thomas | apostle
    Thomas: la thom-a thomas; de thomä; nordic tomas
Christmas Eve | 12-24 | *heiligabend |
    heiligabend: de heiligabend
Christmas Day | 12-25 | ~christmas, nativity, *nativity lord, *nativity christ, christ | OF_CHRIST
    christmas: en christmas xmas; de weihnachten weihnacht; fr noël; nordic jul jule
St Stephen's Day | 12-26 | stephen, *boxing day, boxing | martyr
    Stephen: en stephen; la stephan-us; de stephan stefan; fr étienne; nordic stefan staffan steffan
    boxing: en !boxing
Feast of St John the Evangelist | 12-27 | john apostle, john evangelist | apostle evangelist
Holy Innocents' Day | 12-28 | innocents, innocent | martyr
    innocents: en innocents childermas; la innocentium innocentum
    Innocent: en innocent; la innocentius innocentii innocentis
Feast of St Thomas Becket | 12-29 | thomas, thomas martyr, thomas bishop, thomas becket, thomas canterbury | bishop martyr becket canterbury
    becket: en becket
St Sylvester's Day | 12-31 | sylvester | pope OF_BISHOP
    Sylvester: la silvester silvestr-us
"""

# The words that several feasts have.
SHARED_WORDS = """
    st: en st s ss; de hl
    possessive: en 's
    of: fr des
    saint: en saint saints hallows; la sanct-us sanct-a sanctorum sanctarum sanctii beat-us beat-a beatorum beatarum sanctissim-a beatissim-a; de sankt sanct; nordic sankt sankta sankte
    sainte: fr sainte ste
    holy: en holy; de heilig heilige heiligen heiliger; nordic hellig hellige helig heliga helgen helgon
    glorious: en blessed glorious; la glorios-us glorios-a gloriosorum gloriosissim-a venerand-us; de seligen lieben
    and: en and &; la et atque ac; de und; nordic og och
    companions: en companions; la sociorum sociorumque sociarum eius
    me: la me mei
    at: la ad; fr aux ès
    before: en before; la ante; fr devant
    week: en week; la septiman-a hebdomad-a; de woche
    lord: en lord; la domin-us dni dominicae dominice; de herrn; fr seigneur; nordic herre
    Christ: en christ jesus; la christ-us crist-us jesu jhesu chr. xpi; nordic kristi kristus
    our: en our; la nostr-us nostrae; de unser unserer unseres; fr notre; nordic vor vår
    lady: en !lady; la dominae
    Mary: en mary; la mari-a bmv mar; de mariä marien !frau !frauen; fr !dame; nordic frue
    mother: en mother; la genitric-is genetric-is matris
    god: en god; la dei
    nativity: en !nativity; la nativitat-is nativitas natal-is nativ. nat.; de !geburt; fr nativité; nordic !fødsel !födelse
    translation: en translation; la translation-is
    summer: la aestival-is; fr été
    winter: la hiemal-is; fr hiver
    apostle: en apostle; la apostol-us apostolorum; de apostel; fr apôtre; nordic apostel
    evangelist: en evangelist; la evangelist-a
    martyr: en martyr; la martyr-is martyrum protomartyr-is prothomartyr-is; de märtyrer
    confessor: en confessor; la confessor-is confessorum
    bishop: en bishop archbishop; la episcop-us archiepiscop-us pontific-is; de bischof; fr évêque; nordic biskop
    pope: en pope; la pap-a; de papst
    abbot: en abbot; la abbat-is abbath; de abt
    priest: en priest; la presbyter-us
    deacon: en deacon; la levit-a diacon-us
    doctor: en doctor; la doctor-is
    virgin: en virgin; la virgin-is virginum virgo virg.; de jungfrau; fr vierge; nordic jomfru jungfru
    widow: en widow; la vidu-a
    king: en king; la regis regum; de könig könige; nordic konge konger kung
    duke: en duke; la ducis
    archangel: en archangel angels; la archangel-us
    canterbury: en canterbury; la cantuariens-is
"""
