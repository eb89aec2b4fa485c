"""The feasts, model-compiled. Each has one line, and under it the spellings of its own words.

    its English name | its rule | the ways in which it is called | the epithets that fit it

A call is a set of words, which a text may have in any order. The call that uses most of a text's
words wins. If several feasts have it, the text has several readings. Every other word must be an
epithet of that feast, or one of NEUTRAL. A text is tried as a feast only if it has the first word of
a call, so that must not be a common word such as "mid".

    *epiphany    this call names the day by itself. Any other needs a word such as "day" or "after"
    ~easter      so does this one, but it may also mean a season or a law term
    +advent      this one is a stretch of days. It needs a count, or the number of its Sunday
    MARY         any word of that one of GROUPS

A spelling follows its language: la, en, de, fr, or nordic for Danish, Norwegian and Swedish. Latin
is listed in its classical spelling, and epiphani-a stands for all the cases of that word.
"""

GROUPS = {
    "MARY": "mary virgin",
    "OF_MARY": "mary virgin lady our mother god",
    "OF_CHRIST": "lord christ our",
    "OF_APOSTLE": "apostle martyr",
    "OF_BISHOP": "bishop confessor",
    "OF_VIRGIN": "virgin martyr",
}
NEUTRAL = frozenset(["saint", "sainte", "st", "holy", "glorious", "and"])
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
    shrove: en shrove; de fastnacht fasching; fr gras; nordic fastelavn fastlag fet fett feite
Ash Wednesday | Easter -46 | ash, *ash wednesday, *head fast, +lent, +quadragesima |
    ash: en ash; la ciner-es; de ascher; fr cendres; nordic aske ask
    head: la caput capite capitis
    fast: la jejunii
Invocavit | Easter -42 | *invocavit, +lent, +quadragesima, *quadragesima sunday | me
    invocavit: la invocavit invoc brandon-es; de invokavit; fr brandons
    quadragesima: la quadragesim-a quadrag xle
    lent: en lent; de fasten fastenzeit; fr carême; nordic faste fasten fastan
Reminiscere | Easter -35 | *reminiscere |
    reminiscere: la reminiscere reminisc; de reminiszere
Oculi | Easter -28 | *oculi | me
    oculi: la oculi; de okuli
Laetare | Easter -21 | *laetare, +lent mid, +quadragesima mid, *lent mid sunday, *quadragesima mid sunday, mothering sunday | jerusalem
    laetare: la laetare laet; de lätare mittfasten; nordic midfaste midtfaste midfasto
    mid: en mid; la medi-a
    mothering: en mothering
    jerusalem: la jerusalem
Judica | Easter -14 | *judica, *passion sunday | OF_CHRIST me
    judica: la judica; de judika
    passion: en passion; la passion-is
Palm Sunday | Easter -7 | *palmarum, *palm sunday, *easter flowery, holy week | palm
    palmarum: la palmarum palmas palmis; fr rameaux
    palm: en palm; la ram-us ramis ramos; nordic palme
    flowery: la florid-us; fr fleuries
Maundy Thursday | Easter -3 | *maundy, *saint thursday, *holy thursday, *supper lord | OF_CHRIST
    maundy: en maundy; la viridium; de grün; fr absolu; nordic skær skjær skär
    supper: la coen-a
Good Friday | Easter -2 | *good friday, *saint friday, *parasceve | OF_CHRIST
    good: en good; de kar char; nordic lang lång
    parasceve: la parasceve parasceves parasceven
Holy Saturday | Easter -1 | *saint saturday, *holy saturday, *good saturday | easter
Easter Sunday | Easter | ~easter, resurrection | OF_CHRIST resurrection week
    easter: en easter; la pasch-a paschat-is paschatos pasch; de ostern oster; fr pâques; nordic påske påsk
    resurrection: la resurrection-is
Quasimodogeniti | Easter +7 | *quasimodo, quasi, *quasi modo, *low sunday, +albis, albis sunday, albis saturday, *easter closed | geniti lord
    quasimodo: la quasimodo quasimodogeniti quasimod
    quasi: la quasi
    modo: la modo
    geniti: la geniti
    low: en low; de weisser weissen
    albis: la albis
    closed: la claus-us; fr closes
Misericordias Domini | Easter +14 | *misericordia | lord
    misericordia: la misericordi-a misericordias misericord miseric; de miserikordias
Jubilate | Easter +21 | *jubilate |
    jubilate: la jubilate
Cantate | Easter +28 | *cantate | lord
    cantate: la cantate cant; de kantate
Rogate | Easter +35 | *rogate, rogation, *rogation sunday, *vocem jucunditatis | week
    rogate: la rogate rog
    rogation: en rogation; la rogation-es
    vocem: la vocem
    jucunditatis: la jucunditatis jocunditatis
Ascension Day | Easter +39 | *ascension, *holy thursday, *heavenward | OF_CHRIST
    ascension: en ascension; la ascension-is ascens
    heavenward: de himmelfahrt; nordic himmelfart himmelfärd himmelsfärd
Exaudi | Easter +42 | *exaudi | lord
    exaudi: la exaudi
Whit Sunday | Easter +49 | *pentecost, ~whitsun | lord week
    pentecost: en pentecost whitsunday; la pentecostes pentecosten pentecoste pentec pent; fr pentecôte
    whitsun: en whitsun whit whitsuntide; de pfingsten pfingst; nordic pinse pingst
Trinity Sunday | Easter +56 | ~trinity | week
    trinity: en trinity; la trinitat-is trinit trin; de dreifaltigkeit; fr trinité; nordic trefoldighed trefoldighet trefaldighet treenighet
Corpus Christi | Easter +60 | *corpus christ, corpus lord, *fronleichnam, dieu | OF_CHRIST
    corpus: la corpus corpor-is corp; nordic legem lekamen
    fronleichnam: de fronleichnam
    dieu: fr dieu

# Counted from other Sundays
Relic Sunday | Sunday after 07-07 | *relic sunday |
    relic: en relic; la reliquiarum
Last Sunday before Advent | Advent -7 | *dead sunday |
    dead: de toten ewigkeit
Advent Sunday | Advent | +advent | lord
    advent: en advent; la advent-us adventu adv; fr avent

# Fixed days
Feast of the Circumcision | 01-01 | *circumcision, new year, *newyear | OF_CHRIST
    circumcision: en circumcision; la circumcision-is circoncision-is circumcis; de beschneidung
    new: en new
    year: en year years
    newyear: de neujahr; nordic nytår nyttår nyår
Deposition of St Edward the Confessor | 01-05 | edward, *deposition edward | king confessor
    edward: en edward; la edward-us
    deposition: en deposition; la deposition-is
Epiphany | 01-06 | *epiphany, *king three, twelfth | OF_CHRIST
    epiphany: en epiphany; la epiphani-a epiphanias epiph; de dreikönig erscheinung; fr rois; nordic helligtrekonger trettonde tretton
    three: en three; la trium; de drei; nordic tre
    twelfth: en twelfth
Feast of St Canute the Duke | 01-07 | canute, canute duke | martyr
    canute: en canute; la canut-us; nordic knud knut
St Hilary's Day | 01-13 | hilary | OF_BISHOP
    hilary: en hilary; la hilari-us; fr hilaire
St Maurus's Day | 01-15 | maurus | abbot confessor
    maurus: la maur-us
St Marcellus's Day | 01-16 | marcellus | pope martyr
    marcellus: la marcell-us
St Anthony's Day | 01-17 | anthony | abbot confessor
    anthony: en anthony antony; la antoni-us; fr antoine
St Prisca's Day | 01-18 | prisca | OF_VIRGIN
    prisca: la prisc-a
Feast of SS Fabian and Sebastian | 01-20 | fabian, sebastian | fabian sebastian martyr
    fabian: en fabian; la fabian-us
    sebastian: en sebastian; la sebastian-us; fr sébastien
St Agnes's Day | 01-21 | agnes | OF_VIRGIN
    agnes: en agnes; la agnet-is agnet-a
St Vincent's Day | 01-22 | vincent | martyr deacon
    vincent: en vincent; la vincenti-us; de vinzenz
Conversion of St Paul | 01-25 | paul, *conversion paul | apostle
    paul: en paul; la paul-us; nordic poul pål
    conversion: en conversion; la conversion-is; de bekehrung; nordic omvendelse omvändelse
St Bridget's Day, 1 February | 02-01 | bridget, bridget virgin |
    bridget: en bridget brigid; la brigid-a birgitt-a brigitt-a
Candlemas | 02-02 | *candlemas, *purification, mary, lady our | OF_MARY
    candlemas: en candlemas; de lichtmess; fr chandeleur; nordic kyndelmisse kyndelsmesse kyndelsmässo
    purification: en purification; la purification-is purif; de reinigung; nordic renselse
St Blaise's Day | 02-03 | blaise | bishop martyr
    blaise: en blaise; la blasi-us
St Agatha's Day | 02-05 | agatha | OF_VIRGIN
    agatha: la agath-a
St Dorothy's Day | 02-06 | dorothy | OF_VIRGIN
    dorothy: en dorothy; la dorothe-a
St Apollonia's Day | 02-09 | apollonia | OF_VIRGIN
    apollonia: la apolloni-a
St Scholastica's Day | 02-10 | scholastica | virgin
    scholastica: la scholastic-a
St Valentine's Day | 02-14 | valentine | martyr priest
    valentine: en valentine; la valentin-us; de valentin; fr valentin; nordic valentin
St Juliana's Day | 02-16 | juliana | OF_VIRGIN
    juliana: la julian-a
Chair of St Peter | 02-22 | peter, *peter chair | apostle at
    peter: en peter; la petr-us; fr pierre; nordic peder per
    chair: en chair; la cathedr-a; de stuhlfeier; fr chaire
St Matthias's Day | 02-24 | matthias | apostle
    matthias: la matthi-a matthias
St David's Day | 03-01 | david | OF_BISHOP
    david: en david; la davidis
St Lucius's Day | 03-04 | lucius | pope martyr
    lucius: la luci-us
Feast of SS Perpetua and Felicity | 03-07 | perpetua | felicity OF_VIRGIN
    perpetua: la perpetu-a
    felicity: en felicity; la felicitat-is
St Gregory's Day | 03-12 | gregory | pope confessor doctor
    gregory: en gregory; la gregori-us; de gregor; fr grégoire
St Gertrude's Day | 03-17 | gertrude | virgin
    gertrude: la gertrud-is; de gertrud; nordic gertrud
St Patrick's Day | 03-17 | patrick | OF_BISHOP
    patrick: en patrick; la patrici-us
Feast of St Edward the Martyr | 03-18 | edward | king martyr
St Joseph's Day | 03-19 | joseph | confessor
    joseph: en joseph; la joseph-us
St Cuthbert's Day | 03-20 | cuthbert | OF_BISHOP
    cuthbert: en cuthbert; la cuthbert-us
St Benedict's Day | 03-21 | benedict | abbot confessor
    benedict: en benedict; la benedict-us; fr benoît
Lady Day | 03-25 | *annunciation, lady, mary, lady our | OF_MARY OF_CHRIST
    annunciation: en annunciation; la annuntiation-is annontiation-is annunc; de verkündigung; fr annonciation; nordic bebudelse budskap bebådelse
St Ambrose's Day | 04-04 | ambrose | OF_BISHOP doctor
    ambrose: en ambrose; la ambrosi-us
Feast of SS Tiburtius and Valerian | 04-14 | tiburtius, tiburtius valerian | martyr
    tiburtius: la tiburti-us
    valerian: en valerian; la valerian-us
St George's Day | 04-23 | george | martyr soldier
    george: en george; la georgi-us; de georg; nordic jørgen göran
    soldier: la milit-is
St Mark's Day | 04-25 | mark | evangelist
    mark: en mark; la marc-us; fr marc
St Vitalis's Day | 04-28 | vitalis | martyr
    vitalis: la vital-is
Feast of St Peter Martyr | 04-29 | peter martyr | confessor
Feast of SS Philip and James | 05-01 | philip, philip james | OF_APOSTLE
    philip: en philip; la philipp-us philipp; fr philippe
St Walpurga's Day | 05-01 | walpurga | virgin
    walpurga: la walpurg-a walpurg-is walburg-is; nordic valborg valborgsmässo
Invention of the Cross | 05-03 | cross, *cross invention |
    cross: en cross rood; la cruc-is crux; de kreuz; fr croix; nordic kors
    invention: en invention finding; la invention-is; de auffindung erfindung
Feast of St John before the Latin Gate | 05-06 | john gate latin | apostle evangelist before
    gate: en gate; la port-a; fr porte
    latin: en latin; la latin-a
Feast of SS Nereus and Achilleus | 05-12 | nereus, pancras | achilleus pancras martyr
    nereus: la nere-us
    achilleus: la achille-us
    pancras: en pancras; la pancrati-us
St Servatius's Day | 05-13 | servatius | OF_BISHOP
    servatius: la servati-us
St Hallvard's Day | 05-15 | hallvard | martyr
    hallvard: en hallvard; la hallvard-us
St Eric's Day | 05-18 | eric | king martyr
    eric: en eric erik; la eric-us
St Dunstan's Day | 05-19 | dunstan | OF_BISHOP
    dunstan: en dunstan; la dunstan-us
St Urban's Day | 05-25 | urban | pope martyr
    urban: en urban; la urban-us; fr urbain
Feast of St Augustine of Canterbury | 05-26 | augustine | OF_BISHOP canterbury
    augustine: en augustine austin; la augustin-us; fr augustin
St Petronilla's Day | 05-31 | petronilla | virgin
    petronilla: la petronill-a petronell-a
Feast of SS Marcellinus and Peter | 06-02 | marcellinus peter | martyr
    marcellinus: la marcellin-us
St Boniface's Day | 06-05 | boniface | bishop martyr
    boniface: en boniface; la bonifati-us
St Medard's Day | 06-08 | medard | OF_BISHOP
    medard: en medard; la medard-us
Feast of SS Primus and Felician | 06-09 | felician primus | martyr
    primus: la primi primus
    felician: en felician; la felician-us
St Barnabas's Day | 06-11 | barnabas | apostle
    barnabas: la barnab-a barnabas
Feast of St Anthony of Padua | 06-13 | anthony padua | confessor
    padua: la padu-a; fr padoue
St Vitus's Day | 06-15 | vitus | modestus martyr
    vitus: la vit-us; de veit
    modestus: la modest-us
Feast of St William the Abbot | 06-16 | william abbot | confessor
    william: en william; la willelm-us wilhelm-us
St Botolph's Day | 06-17 | botolph | abbot confessor
    botolph: en botolph; la botulph-us botolph-us
Feast of SS Gervase and Protase | 06-19 | gervase | protase martyr
    gervase: en gervase; la gervasi-us
    protase: en protase; la protasi-us
Nativity of St John the Baptist | 06-24 | john, *nativity john, ~midsummer, *jonsok | baptist midsummer lord
    john: en john; la johann-is johannes joh; de johann; fr jean; nordic hans sankthans
    baptist: en baptist; la baptist-a babtist-a praecursor-is bapt; de täufer; nordic døberen døperen döparen
    midsummer: en midsummer
    jonsok: nordic jonsok
Translation of St Canute the Duke | 06-25 | *translation canute duke | martyr
Feast of SS John and Paul | 06-26 | john paul | martyr
Feast of SS Peter and Paul | 06-29 | peter, peter paul | OF_APOSTLE
Commemoration of St Paul | 06-30 | *commemoration paul | apostle
    commemoration: en commemoration; la commemoration-is
Feast of the Visitation | 07-02 | visitation, *visitation MARY, mary, lady our | OF_MARY
    visitation: en visitation; la visitation-is; de heimsuchung; nordic besøgelse besökelse
Feast of SS Processus and Martinian | 07-02 | processus | martinian martyr
    processus: la process-us
    martinian: en martinian; la martinian-us
Translation of St Martin | 07-04 | *translation martin, martin summer | OF_BISHOP
St Ulrich's Day | 07-04 | ulrich | OF_BISHOP
    ulrich: en ulrich; la udalric-us ulric-us
Translation of St Thomas Becket | 07-07 | thomas, *translation thomas | bishop martyr canterbury becket
St Kilian's Day | 07-08 | kilian | bishop martyr companions
    kilian: en kilian; la kilian-us
Feast of St Canute the King | 07-10 | canute, canute king | martyr
Feast of the Seven Brothers | 07-10 | brothers seven | martyr
    brothers: en brothers; la fratrum; de brüder
    seven: en seven; la septem; de sieben
Translation of St Benedict | 07-11 | *translation benedict, benedict summer | abbot confessor
St Kjeld's Day | 07-11 | kjeld | confessor
    kjeld: en kjeld; la ketill-us
St Margaret's Day, 13 July | 07-13 | margaret | OF_VIRGIN
    margaret: en margaret; la margaret-a margarit-a; de margareten; fr marguerite; nordic margrete margrethe
Dispersion of the Apostles | 07-15 | *dispersion apostle |
    dispersion: en dispersion; la division-is
St Swithin's Day | 07-15 | swithin | OF_BISHOP
    swithin: en swithin swithun; la swithun-us
St Alexius's Day | 07-17 | alexius | confessor
    alexius: la alexi-us
St Margaret's Day, 20 July | 07-20 | margaret | OF_VIRGIN
St Praxedis's Day | 07-21 | praxedis | virgin
    praxedis: la praxed-is
St Mary Magdalene's Day | 07-22 | magdalene, magdalene mary |
    magdalene: la magdalen-a magdalenes magdalen; de magdalenen; fr madeleine
St Apollinaris's Day | 07-23 | apollinaris | bishop martyr
    apollinaris: la apollinar-is
St James's Day | 07-25 | james | apostle
    james: en james; la jacob-us; de jakob; fr jacques; nordic jakob
St Anne's Day | 07-26 | anne | mother
    anne: la ann-a; en ann; de annen
St Olaf's Day | 07-29 | olaf, *olsok | king martyr
    olaf: en olaf olave; la olav-us olai; nordic olav oluf olof
    olsok: nordic olsok olsmässo
Feast of SS Abdon and Sennen | 07-30 | abdon | sennen martyr
    abdon: la abdon abdon-is
    sennen: la sennen sennes sennis
Lammas | 08-01 | *lammas, peter, *peter chains | apostle at
    lammas: en lammas
    chains: en chains; la vincula vinculorum advincula; de kettenfeier; fr liens
Feast of St Stephen the Pope | 08-02 | stephen pope | martyr
Translation of St Olaf | 08-03 | *translation olaf | king martyr
Invention of St Stephen | 08-03 | *invention stephen | martyr
St Oswald's Day | 08-05 | oswald | king martyr
    oswald: en oswald; la oswald-us
Feast of the Transfiguration | 08-06 | transfiguration | OF_CHRIST
    transfiguration: en transfiguration; la transfiguration-is
St Sixtus's Day | 08-06 | sixtus | pope martyr
    sixtus: la sixt-us
St Lawrence's Day | 08-10 | lawrence | martyr deacon
    lawrence: en lawrence laurence; la laurenti-us; de lorenz; fr laurent; nordic lars laurits
St Tiburtius's Day, 11 August | 08-11 | tiburtius | martyr
St Clare's Day | 08-12 | clare | virgin
    clare: la clar-a; fr claire
St Hippolytus's Day | 08-13 | hippolytus | martyr companions
    hippolytus: la hippolyt-us
Feast of the Assumption | 08-15 | *assumption, *heavenward mary, mary, lady our | OF_MARY
    assumption: en assumption; la assumption-is; fr assomption
St Bernard's Day | 08-20 | bernard | abbot confessor
    bernard: en bernard; la bernard-us
St Bartholomew's Day | 08-24 | bartholomew | apostle
    bartholomew: en bartholomew; la bartholomae-us; de bartholomäus bartholomäi; fr barthélemy
Feast of St Augustine of Hippo | 08-28 | augustine | OF_BISHOP doctor hippo
    hippo: en hippo
Beheading of St John the Baptist | 08-29 | *beheading john | baptist
    beheading: en beheading decollation; la decollation-is; de enthauptung; nordic halshuggelse
Feast of SS Felix and Adauctus | 08-30 | adauctus felix | martyr
    felix: en felix; la felic-is
    adauctus: la adauct-us auct-us
St Giles's Day | 09-01 | giles | abbot confessor
    giles: en giles; la aegidi-us; de ägidius; fr gilles
Nativity of Mary | 09-08 | nativity, *nativity MARY, *nativity lady, mary, lady our | OF_MARY
St Gorgonius's Day | 09-09 | gorgonius | martyr
    gorgonius: la gorgoni-us
Exaltation of the Cross | 09-14 | cross, *cross exaltation, exaltation |
    exaltation: en exaltation; la exaltation-is; de erhöhung
St Lambert's Day | 09-17 | lambert | bishop martyr
    lambert: en lambert; la lambert-us
St Matthew's Day | 09-21 | matthew | apostle evangelist
    matthew: en matthew; la matthae-us; de matthäus matthäi; fr matthieu mathieu
St Maurice's Day | 09-22 | maurice | martyr companions
    maurice: en maurice; la mauriti-us; de moritz
Feast of SS Cosmas and Damian | 09-27 | cosmas | damian martyr
    cosmas: la cosm-a cosmas
    damian: en damian; la damian-us
St Wenceslas's Day | 09-28 | wenceslas | duke king martyr
    wenceslas: en wenceslas; la wencesla-us; de wenzel
Michaelmas Day | 09-29 | michael, ~michaelmas | archangel all
    michael: en michael; la michael-is mich; fr michel; nordic mikkel mikael
    michaelmas: en michaelmas; de michaelis michaeli; nordic mikkelsmess mickelsmäss mickelsmässo
St Jerome's Day | 09-30 | jerome | priest confessor doctor
    jerome: en jerome; la hieronym-us
St Remigius's Day | 10-01 | remigius | OF_BISHOP
    remigius: la remigi-us; fr remi rémy
St Francis's Day | 10-04 | francis | confessor
    francis: en francis; la francisc-us; de franz; fr françois
St Faith's Day | 10-06 | faith | OF_VIRGIN
    faith: en faith; la fidis
Feast of St Mark the Pope | 10-07 | mark pope | confessor
St Bridget's Day, 7 October | 10-07 | bridget, bridget widow |
St Denis's Day | 10-09 | denis | bishop martyr companions
    denis: en denis denys; la dionysi-us
Translation of St Edward the Confessor | 10-13 | edward, *translation edward | king confessor
St Callistus's Day | 10-14 | callistus | pope martyr
    callistus: la callist-us calixt-us
St Gall's Day | 10-16 | gall | abbot confessor
    gall: en gall; la gall-us; de gallen
St Luke's Day | 10-18 | luke, luce, luce st | evangelist
    luke: en luke; la luc-a lucas; fr luc
    luce: fr luce
Feast of the Eleven Thousand Virgins | 10-21 | thousand eleven, ursula | virgin martyr companions
    thousand: en thousand; la milium milia
    eleven: en eleven; la undecim
    ursula: la ursul-a
St Severin's Day | 10-23 | severin | OF_BISHOP
    severin: en severin; la severin-us
St Crispin's Day | 10-25 | crispin | crispinian martyr
    crispin: en crispin; la crispin-us
    crispinian: en crispinian; la crispinian-us
Feast of SS Simon and Jude | 10-28 | simon jude | OF_APOSTLE
    simon: en simon; la simon-is
    jude: la jud-a judas
St Quentin's Day | 10-31 | quentin | martyr
    quentin: en quentin; la quintin-us
All Saints' Day | 11-01 | *all saint, *all holy, *hallowmas |
    all: en all; la omnium omn; de aller; nordic alle alla
    hallowmas: en hallowmas; de allerheiligen; fr toussaint; nordic allehelgen allhelgona
All Souls' Day | 11-02 | souls, *souls all, *allerseelen | commemoration
    souls: en souls; la animarum; de seelen; fr morts trépassés; nordic sjæle
    allerseelen: de allerseelen
St Leonard's Day | 11-06 | leonard | abbot confessor
    leonard: en leonard; la leonard-us; de leonhard
St Willehad's Day | 11-08 | willehad | OF_BISHOP
    willehad: en willehad; la willehad-us wilhad-us
St Theodore's Day | 11-09 | theodore | martyr
    theodore: en theodore; la theodor-us
Martinmas | 11-11 | martin, *martinmas | OF_BISHOP winter
    martin: en martin; la martin-us; nordic morten mårten
    martinmas: en martinmas
St Brice's Day | 11-13 | brice | OF_BISHOP
    brice: en brice; la bricti-us brici-us brixi-us
St Elizabeth's Day | 11-19 | elizabeth | widow
    elizabeth: la elizabeth elisabeth elisabeth-a elizabeth-a
St Edmund's Day | 11-20 | edmund | king martyr
    edmund: en edmund; la edmund-us
Presentation of Mary | 11-21 | *presentation MARY, *presentation lady | OF_MARY
    presentation: en presentation; la praesentation-is; de opferung
St Cecilia's Day | 11-22 | cecilia | OF_VIRGIN
    cecilia: la caecili-a; fr cécile
St Clement's Day | 11-23 | clement | pope martyr
    clement: en clement; la clement-is clemens
St Catherine's Day | 11-25 | catherine | OF_VIRGIN
    catherine: la catharin-a catherin-a; de katharinen; nordic katrine karin
St Andrew's Day | 11-30 | andrew | apostle
    andrew: en andrew; la andre-a andreas; fr andré; nordic anders
St Barbara's Day | 12-04 | barbara | OF_VIRGIN
    barbara: la barbar-a
St Nicholas's Day | 12-06 | nicholas | OF_BISHOP winter
    nicholas: la nicola-us nicolas
Conception of Mary | 12-08 | conception, *conception MARY, mary, lady our | OF_MARY
    conception: en conception; la conception-is; de empfängnis
# In French, Luce is Lucy. In Latin it is Luke.
St Lucy's Day | 12-13 | lucy, luce sainte, luce st | OF_VIRGIN
    lucy: en lucy; la luci-a; de luzia luzien lucien
Feast of St Thomas the Apostle | 12-21 | thomas | apostle
    thomas: la thom-a thomas
Christmas Eve | 12-24 | *heiligabend |
    heiligabend: de heiligabend
Christmas Day | 12-25 | ~christmas, nativity, *nativity lord, *nativity christ, christ | OF_CHRIST
    christmas: en christmas xmas; de weihnachten weihnacht; fr noël; nordic jul jule
St Stephen's Day | 12-26 | stephen, boxing | martyr
    stephen: en stephen; la stephan-us; de stephan stefan; fr étienne; nordic stefan staffan
    boxing: en boxing
Feast of St John the Evangelist | 12-27 | john apostle, john evangelist | apostle evangelist
Holy Innocents' Day | 12-28 | innocents | martyr
    innocents: en innocents childermas; la innocentium innocentum
Feast of St Thomas Becket | 12-29 | thomas, thomas martyr, thomas bishop, thomas becket, thomas canterbury | bishop martyr becket canterbury
    becket: en becket
St Sylvester's Day | 12-31 | sylvester | pope OF_BISHOP
    sylvester: la silvester silvestr-us
"""

# The words that several feasts have.
SHARED_WORDS = """
    st: en st s ss 's; de hl; fr des
    saint: en saint saints hallows; la sanct-us sanct-a sanctorum sanctarum beat-us beat-a beatorum beatarum sanctissim-a beatissim-a; de sankt; nordic sankt sankta sankte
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
    christ: en christ jesus; la christ-us jesu chr xpi; nordic kristi
    our: en our; la nostr-us nostrae; de unser unserer unseres; fr notre; nordic vor vår
    lady: en lady; la dominae
    mary: en mary; la mari-a bmv mar; de mariä marien frau frauen; fr dame; nordic frue
    mother: en mother; la genitric-is genetric-is matris
    god: en god; la dei
    nativity: en nativity; la nativitat-is nativitas natal-is nativ nat; de geburt; fr nativité; nordic fødsel födelse
    translation: en translation; la translation-is
    summer: la aestival-is; fr été
    winter: la hiemal-is; fr hiver
    apostle: en apostle; la apostol-us apostolorum; de apostel; fr apôtre; nordic apostel
    evangelist: en evangelist; la evangelist-a
    martyr: en martyr; la martyr-is martyrum protomartyr-is; de märtyrer
    confessor: en confessor; la confessor-is confessorum
    bishop: en bishop archbishop; la episcop-us archiepiscop-us pontific-is; de bischof; fr évêque; nordic biskop
    pope: en pope; la pap-a; de papst
    abbot: en abbot; la abbat-is; de abt
    priest: en priest; la presbyter-us
    deacon: en deacon; la levit-a diacon-us
    doctor: en doctor; la doctor-is
    virgin: en virgin; la virgin-is virginum virgo; de jungfrau; fr vierge; nordic jomfru jungfru
    widow: en widow; la vidu-a
    king: en king; la regis regum; de könig könige; nordic konge konger kung
    duke: en duke; la ducis
    archangel: en archangel angels; la archangel-us
    canterbury: en canterbury; la cantuariens-is
"""
