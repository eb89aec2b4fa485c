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
    h.cross      it is several words, whose full stops and spaces are optional
    ^oster       it is half a name, and so needs a word such as "day", or its weekday
    !reinigung   it is an everyday word, for which even "day" is too little
"""

GROUPS = {
    "MARY": "mary virgin",
    "CROSS": "cross crux",
    "OF_MARY": "mary virgin lady our mother god",
    "OF_CHRIST": "lord christ our",
    "OF_APOSTLE": "apostle martyr",
    "OF_KING": "king k",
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
    palmarum: la palmarum ^palmas ^palmis; fr rameaux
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
    quasimodo: la quasimodo quasimodogeniti quasimod. ^quas.; en close.of.easter
    quasi: la !quasi
    modo: la modo
    geniti: la geniti
    low: en low
    white: de weisser weissen
    albis: la albis
    closed: la claus-us; fr closes
Misericordias Domini | Easter +14 | *misericordia | lord
    misericordia: la misericordi-a misericordias misericord. miseric. ^mis.; de miserikordias
Jubilate | Easter +21 | *jubilate |
    jubilate: la jubilate ^jub.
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
    trinity: en trinity !h.trinity; la trinitat-is trinit. trin. !tr.; de dreifaltigkeit; fr trinité; nordic trefoldighed trefoldighet trefaldighet treenighet
Corpus Christi | Easter +60 | *corpus christ, corpus lord, *fronleichnam, dieu | OF_CHRIST
    corpus: la corpus corpor-is corp.; nordic legem lekamen
    fronleichnam: de fronleichnam
    dieu: fr dieu

# Counted from other Sundays
Relic Sunday | Sunday on or after 8 July | *relic sunday |
    relic: en relic; la reliquiarum
Last Sunday before Advent | Advent -7 | *dead sunday |
    dead: de toten ewigkeit
Advent Sunday | Advent | >advent | lord
    advent: en advent; la advent-us adventu adv.; fr avent

# Fixed days
Feast of the Circumcision | 1 January | *circumcision | OF_CHRIST
    circumcision: en ^circumcision; la circumcision-is circoncision-is circumcis.; de !beschneidung; fr ^circoncision
New Year's Day | 1 January | new year, *newyear | circumcision OF_CHRIST
    new: en new; la novi
    year: en year years; la anni
    newyear: de neujahr; nordic nytår nyttår nyår
Deposition of St Edward the Confessor | 5 January | edward, *deposition edward | OF_KING confessor
    Edward: en edward; la edward-us
    deposition: en deposition; la deposition-is
Epiphany | 6 January | *epiphany, *king three, twelfth | OF_CHRIST
    epiphany: en epiphany; la epiphani-a epiphanias epiph.; de dreikönig !erscheinung; fr ^rois; nordic helligtrekonger ^trettonde ^tretton trettondedag trettondag
    three: en three; la trium; de drei; nordic tre
    twelfth: en twelfth
Feast of St Canute the Duke | 7 January | canute, canute duke | martyr
    Canute: en canute; la canut-us kanut-us; nordic knud knut
St Hilary's Day | 13 January | hilary | OF_BISHOP
    Hilary: en hilary hillary; la hilari-us; fr hilaire
St Maurus's Day | 15 January | maurus | abbot confessor
    Maurus: la maur-us
St Marcellus's Day | 16 January | marcellus | pope martyr
    Marcellus: la marcell-us
St Anthony's Day | 17 January | anthony | abbot confessor
    Anthony: en anthony antony; la antoni-us antoni anthoni-us; de anton; fr antoine; nordic anton
St Prisca's Day | 18 January | prisca | OF_VIRGIN
    Prisca: la prisc-a
St Wulfstan's Day | 19 January | wulfstan | OF_BISHOP
    Wulfstan: en wulfstan wulstan; la wulfstan-us wulstan-us
Feast of SS Fabian and Sebastian | 20 January | fabian, sebastian | fabian sebastian martyr
    Fabian: en fabian; la fabian-us
    Sebastian: en sebastian; la sebastian-us; fr sébastien
St Agnes's Day | 21 January | agnes | OF_VIRGIN
    Agnes: en agnes; la agnet-is agnet-a
St Vincent's Day | 22 January | vincent | martyr deacon
    Vincent: en vincent; la vincenti-us; de vinzenz
Conversion of St Paul | 25 January | paul, *conversion paul | apostle
    Paul: en paul; la paul-us; nordic poul pål
    conversion: en conversion; la conversion-is; de bekehrung; nordic omvendelse omvändelse
St Bridget's Day, 1 February | 1 February | bridget, bridget virgin |
    Bridget: en bridget brigid; la brigid-a birgitt-a brigitt-a; nordic birgit
Candlemas | 2 February | *candlemas, *purification, mary, lady our | OF_MARY
    candlemas: en candlemas; de lichtmess; fr chandeleur; nordic kyndelmisse kyndelsmesse kyndelsmässo
    purification: en ^purification ^purificacion; la purification-is purif.; de !reinigung; nordic !renselse
St Blaise's Day | 3 February | blaise | bishop martyr
    Blaise: en blaise; la blasi-us
St Agatha's Day | 5 February | agatha | OF_VIRGIN
    Agatha: la agath-a agat-a
St Dorothy's Day | 6 February | dorothy | OF_VIRGIN
    Dorothy: en dorothy; la dorothe-a; nordic dorotea
St Apollonia's Day | 9 February | apollonia | OF_VIRGIN
    Apollonia: la apolloni-a
St Scholastica's Day | 10 February | scholastica | virgin
    Scholastica: la scholastic-a scolastic-a
St Valentine's Day | 14 February | valentine, valentines | martyr priest
    valentines: en ^valentines
    Valentine: en valentine; la valentin-us; de valentin; fr valentin; nordic valentin
St Juliana's Day | 16 February | juliana | OF_VIRGIN
    Juliana: la julian-a
Chair of St Peter | 22 February | peter, *peter chair | apostle at
    Peter: en peter; la petr-us; fr pierre; nordic peder per
    chair: en chair; la cathedr-a kathedr-a; de stuhlfeier; fr chaire
St Matthias's Day | 24 February | matthias | apostle
    Matthias: la matthi-a mathi-a matthias mathias; de matthiä; nordic mattias matias
St David's Day | 1 March | david | OF_BISHOP
    David: en david; la davidis
St Chad's Day | 2 March | chad | OF_BISHOP
    Chad: en chad; la ceadd-a cedd-a
St Lucius's Day | 4 March | lucius | pope martyr
    Lucius: la luci-us
St Fridolin's Day | 6 March | fridolin | abbot confessor
    Fridolin: en fridolin; la fridolin-us
Feast of SS Perpetua and Felicity | 7 March | perpetua | felicity OF_VIRGIN
    Perpetua: la perpetu-a
    Felicity: en felicity; la felicitat-is
St Gregory's Day | 12 March | gregory | pope confessor doctor
    Gregory: en gregory; la gregori-us gregori; de gregor; fr grégoire; nordic gregor
St Gertrude's Day | 17 March | gertrude | virgin
    Gertrude: en gertrude; la gertrud-is gertrud-a; de gertrud; nordic gertrud
St Patrick's Day | 17 March | patrick | OF_BISHOP
    Patrick: en patrick; la patrici-us; nordic patrik
Feast of St Edward the Martyr | 18 March | edward | OF_KING martyr
St Joseph's Day | 19 March | joseph | confessor
    Joseph: en joseph; la joseph-us; de josef; nordic josef
St Cuthbert's Day | 20 March | cuthbert | OF_BISHOP
    Cuthbert: en cuthbert; la cuthbert-us
St Benedict's Day | 21 March | benedict | abbot confessor
    Benedict: en benedict; la benedict-us; de benedikt; fr benoît; nordic benedikt
Lady Day | 25 March | *annunciation, *lady day, lady, mary, lady our | OF_MARY OF_CHRIST
    annunciation: en annunciation; la annuntiation-is annontiation-is anuntiation-is anuncciacion-is annunc.; de !verkündigung; fr annonciation; nordic ^bebudelse !budskap ^bebådelse
St Ambrose's Day | 4 April | ambrose | OF_BISHOP doctor
    Ambrose: en ambrose; la ambrosi-us
St Guthlac's Day | 11 April | guthlac | confessor
    Guthlac: en guthlac; la guthlac-us
Feast of SS Tiburtius and Valerian | 14 April | tiburtius, tiburtius valerian | martyr
    Tiburtius: la tiburti-us tiburti
    Valerian: en valerian; la valerian-us
St Alphege's Day | 19 April | alphege | bishop martyr
    Alphege: en alphege elphege; la alpheg-us aelpheg-us
St George's Day | 23 April | george | martyr soldier
    George: en george; la georgi-us; de georg georgi; nordic jørgen göran georg
    soldier: la milit-is
St Mark's Day | 25 April | mark | evangelist
    Mark: en mark; la marc-us; de markus; fr marc; nordic markus
St Vitalis's Day | 28 April | vitalis | martyr
    Vitalis: la vital-is; fr vital
Feast of St Peter Martyr | 29 April | peter martyr | confessor
Feast of SS Philip and James | 1 May | philip, philip james | OF_APOSTLE
    Philip: en philip phillip; la philipp-us phillipp-us philipp; fr philippe; nordic filip
St Walpurga's Day | 1 May | walpurga | virgin
    Walpurga: la walpurg-a walburg-a walpurg-is walburg-is; nordic valborg valborgsmässo
May Day | 1 May | *mayday |
    mayday: en mayday
Invention of the Cross | 3 May | crux, cross, *invention CROSS |
    crux: en rood !h.cross; la cruc-is crux; de kreuz; nordic kors
    cross: en !cross; fr !croix
    invention: en invention finding; la invention-is; de auffindung erfindung
Feast of St John before the Latin Gate | 6 May | john gate latin | apostle evangelist before
    gate: en gate; la port-a; fr porte
    latin: en latin; la latin-a
Feast of SS Gordian and Epimachus | 10 May | gordian | epimachus martyr
    Gordian: en gordian; la gordian-us
    Epimachus: la epimach-us
Feast of SS Nereus and Achilleus | 12 May | nereus, pancras | achilleus pancras martyr
    Nereus: la nere-us
    Achilleus: la achille-us
    Pancras: en pancras; la pancrati-us; de pankratius
St Servatius's Day | 13 May | servatius | OF_BISHOP
    Servatius: la servati-us
St Hallvard's Day | 15 May | hallvard | martyr
    Hallvard: en hallvard; la hallvard-us halvard-us; nordic halvard
St Eric's Day | 18 May | eric | OF_KING martyr
    Eric: en eric erik; la eric-us; de erich
St Dunstan's Day | 19 May | dunstan | OF_BISHOP
    Dunstan: en dunstan; la dunstan-us
St Aldhelm's Day | 25 May | aldhelm | OF_BISHOP
    Aldhelm: en aldhelm; la aldhelm-us
St Urban's Day | 25 May | urban | pope martyr
    Urban: en urban; la urban-us; fr urbain
Feast of St Augustine of Canterbury | 26 May | augustine | OF_BISHOP canterbury
    Augustine: en augustine austin; la augustin-us; de augustin; fr augustin; nordic augustin
St Petronilla's Day | 31 May | petronilla | virgin
    Petronilla: la petronill-a petronell-a
Feast of SS Marcellinus and Peter | 2 June | marcellinus peter | martyr
    Marcellinus: la marcellin-us
St Boniface's Day | 5 June | boniface | bishop martyr
    Boniface: en boniface; la bonifati-us
St Medard's Day | 8 June | medard | OF_BISHOP
    Medard: en medard; la medard-us
Feast of SS Primus and Felician | 9 June | felician primus | martyr
    Primus: la primi primus
    Felician: en felician; la felician-us
St Barnabas's Day | 11 June | barnabas | apostle
    Barnabas: en barnaby; la barnab-a barnabas
Feast of St Anthony of Padua | 13 June | anthony padua | confessor
    padua: la padu-a; fr padoue
St Vitus's Day | 15 June | vitus | modestus martyr
    Vitus: la vit-us viitii; de veit
    Modestus: la modest-us
Feast of St William the Abbot | 16 June | william abbot | confessor
    William: en william; la willelm-us wilhelm-us
St Botolph's Day | 17 June | botolph | abbot confessor
    Botolph: en botolph; la botulph-us botolph-us bothulph-us bothulfy
Feast of SS Gervase and Protase | 19 June | gervase | protase martyr
    Gervase: en gervase; la gervasi-us
    Protase: en protase; la protasi-us
Nativity of St John the Baptist | 24 June | john, *nativity john, ~midsummer, *jonsok | baptist midsummer lord
    John: en john; la johann-is joann-is johannes joh.; de johann; fr jean; nordic hans sankthans johan
    baptist: en baptist; la baptist-a babtist-a praecursor-is bapt.; de täufer; nordic døberen døperen döparen
    midsummer: en midsummer; nordic midsommar
    jonsok: nordic jonsok
Translation of St Canute the Duke | 25 June | *translation canute duke | martyr
Feast of SS John and Paul | 26 June | john paul | martyr
Feast of SS Peter and Paul | 29 June | peter, peter paul | OF_APOSTLE
Commemoration of St Paul | 30 June | *commemoration paul | apostle
    commemoration: en commemoration; la commemoration-is
Feast of the Visitation | 2 July | visitation, *visitation MARY, mary, lady our | OF_MARY
    visitation: en !visitation; la visitation-is; de !heimsuchung; nordic ^besøgelse ^besökelse
Feast of SS Processus and Martinian | 2 July | processus | martinian martyr
    Processus: la process-us
    Martinian: en martinian; la martinian-us
Translation of St Martin | 4 July | *translation martin, martin summer | OF_BISHOP
St Ulrich's Day | 4 July | ulrich | OF_BISHOP
    Ulrich: en ulrich; la udalric-us ulric-us; nordic ulrik
Translation of St Thomas Becket | 7 July | thomas, *translation thomas | bishop martyr canterbury becket
St Kilian's Day | 8 July | kilian | bishop martyr companions
    Kilian: en kilian; la kilian-us
Feast of St Canute the King | 10 July | canute, canute king | martyr
Feast of the Seven Brothers | 10 July | brothers seven | martyr
    brothers: en brothers; la fratrum; de brüder
    seven: en seven; la septem; de sieben
Translation of St Benedict | 11 July | *translation benedict, benedict summer | abbot confessor
St Kjeld's Day | 11 July | kjeld | confessor
    Kjeld: en kjeld; la ketill-us
St Margaret's Day, 13 July | 13 July | margaret | OF_VIRGIN
    Margaret: en margaret; la margaret-a margareth-a margarit-a; de margareten; fr marguerite; nordic margrete margrethe
Dispersion of the Apostles | 15 July | *dispersion apostle |
    dispersion: en dispersion; la division-is divisionn
St Swithin's Day | 15 July | swithin | OF_BISHOP
    Swithin: en swithin swithun; la swithun-us
St Kenelm's Day | 17 July | kenelm | OF_KING martyr
    Kenelm: en kenelm; la kenelm-us
St Alexius's Day | 17 July | alexius | confessor
    Alexius: la alexi-us
St Margaret's Day, 20 July | 20 July | margaret | OF_VIRGIN
St Praxedis's Day | 21 July | praxedis | virgin
    Praxedis: la praxed-is
St Mary Magdalene's Day | 22 July | magdalene, magdalene mary |
    Magdalene: la magdalen-a magdalenes magdalen; de magdalenen; fr madeleine
St Apollinaris's Day | 23 July | apollinaris | bishop martyr
    Apollinaris: la apollinar-is
St James's Day | 25 July | james | apostle
    James: en james; la jacob-us; de jakob jakobi jakobus; fr jacques; nordic jakob jacob
St Anne's Day | 26 July | anne | mother
    Anne: la ann-a; en ann; de annen
St Olaf's Day | 29 July | olaf, *olsok | OF_KING martyr
    Olaf: en olaf olave olav; la olav-us olai; nordic olav oluf olof olaus
    olsok: nordic olsok olsmässo
Feast of SS Abdon and Sennen | 30 July | abdon | sennen martyr
    Abdon: la abdon abdon-is
    Sennen: la sennen sennes sennis
Lammas | 1 August | *lammas, peter, *peter chains | apostle at
    lammas: en lammas
    chains: en chains; la vincula vinkula vinculorum advincula; de kettenfeier; fr liens
Feast of St Stephen the Pope | 2 August | stephen pope | martyr
Translation of St Olaf | 3 August | *translation olaf | OF_KING martyr
Invention of St Stephen | 3 August | *invention stephen | martyr
St Oswald's Day | 5 August | oswald | OF_KING martyr
    Oswald: en oswald; la oswald-us; nordic osvald
Feast of the Transfiguration | 6 August | transfiguration | OF_CHRIST
    transfiguration: en transfiguration; la transfiguration-is
St Sixtus's Day | 6 August | sixtus | pope martyr
    Sixtus: la sixt-us
St Cyriacus's Day | 8 August | cyriacus | martyr companions
    Cyriacus: la cyriac-us
St Lawrence's Day | 10 August | lawrence | martyr deacon
    Lawrence: en lawrence laurence; la laurenti-us laurenti; de lorenz; fr laurent; nordic lars laurits
St Tiburtius's Day, 11 August | 11 August | tiburtius | martyr
St Clare's Day | 12 August | clare | virgin
    Clare: la clar-a; de klara; fr claire; nordic klara
St Hippolytus's Day | 13 August | hippolytus | martyr companions
    Hippolytus: la hippolyt-us
Feast of the Assumption | 15 August | *assumption, *heavenward mary, mary, lady our | OF_MARY
    assumption: en ^assumption; la assumption-is assumtion-is; fr assomption
Feast of St Stephen the King | 20 August | stephen king | confessor
St Bernard's Day | 20 August | bernard | abbot confessor
    Bernard: en bernard; la bernard-us; de bernhard; nordic bernhard
St Bartholomew's Day | 24 August | bartholomew | apostle
    Bartholomew: en bartholomew; la bartholomae-us bartolomae-us bartolomi; de bartholomäus bartholomäi; fr barthélemy
Feast of St Augustine of Hippo | 28 August | augustine | OF_BISHOP doctor hippo
    hippo: en hippo
Beheading of St John the Baptist | 29 August | *beheading john | baptist
    beheading: en beheading decollation; la decollation-is; de enthauptung; nordic halshuggelse
Feast of SS Felix and Adauctus | 30 August | adauctus felix | martyr
    Felix: en felix; la felic-is
    Adauctus: la adauct-us auct-us
St Giles's Day | 1 September | giles | abbot confessor
    Giles: en giles; la aegidi-us aegidi; de ägidius; fr gilles
St Verena's Day | 1 September | verena | virgin
    Verena: la veren-a
Nativity of Mary | 8 September | nativity, *nativity MARY, *nativity lady, mary, lady our | OF_MARY
St Gorgonius's Day | 9 September | gorgonius | martyr
    Gorgonius: la gorgoni-us
Feast of SS Protus and Hyacinth | 11 September | hyacinth protus | martyr
    Protus: la protus proti prothi
    Hyacinth: en hyacinth; la hyacinth-us jacinct-us
Exaltation of the Cross | 14 September | crux, cross, *exaltation CROSS, exaltation, *kreuzerhöhung |
    kreuzerhöhung: de kreuzerhöhung
    exaltation: en !exaltation; la exaltation-is; de !erhöhung
St Lambert's Day | 17 September | lambert | bishop martyr
    Lambert: en lambert; la lambert-us
St Matthew's Day | 21 September | matthew | apostle evangelist
    Matthew: en matthew mathew; la matthae-us mathae-us matae-us; de matthäus matthäi; fr matthieu mathieu; nordic mattæus
St Maurice's Day | 22 September | maurice | martyr companions
    Maurice: en maurice; la mauriti-us mauriti; de moritz
St Thecla's Day | 23 September | thecla | OF_VIRGIN
    Thecla: la thecl-a tecl-a
Feast of SS Cosmas and Damian | 27 September | cosmas | damian martyr
    Cosmas: la cosm-a cosmas
    Damian: en damian; la damian-us
St Wenceslas's Day | 28 September | wenceslas | duke king martyr
    Wenceslas: en wenceslas; la wencesla-us; de wenzel
Michaelmas Day | 29 September | michael, ~michaelmas | archangel all
    Michael: en michael; la michael-is michahel-is mikael-is mich.; fr michel; nordic mikkel mikael
    michaelmas: en michaelmas; de michaelis michaeli; nordic mikkelsmess mikkelsmesse mickelsmäss mickelsmässo
St Jerome's Day | 30 September | jerome | priest confessor doctor
    Jerome: en jerome; la hieronym-us
St Remigius's Day | 1 October | remigius | OF_BISHOP
    Remigius: la remigi-us; fr remi rémy
St Leodegar's Day | 2 October | leodegar | bishop martyr
    Leodegar: en leodegar; la leodegari-us
St Francis's Day | 4 October | francis | confessor
    Francis: en francis; la francisc-us; de franz; fr françois
St Faith's Day | 6 October | faith | OF_VIRGIN
    Faith: en faith; la fidis
Feast of St Mark the Pope | 7 October | mark pope | confessor
St Bridget's Day, 7 October | 7 October | bridget, bridget widow |
St Denis's Day | 9 October | denis | bishop martyr companions
    Denis: en denis denys; la dionysi-us dionysi
St Gereon's Day | 10 October | gereon | martyr companions
    Gereon: en gereon; la gereon-is
Translation of St Edward the Confessor | 13 October | edward, *translation edward | OF_KING confessor
St Callistus's Day | 14 October | callistus | pope martyr
    Callistus: la callist-us calixt-us kalixt-us
St Gall's Day | 16 October | gall | abbot confessor
    Gall: en gall; la gall-us; de gallen
St Luke's Day | 18 October | luke, luce, luce st | evangelist
    Luke: en luke; la luc-a lucas; de lucä lukas; fr luc; nordic lukas
    Luce: fr luce
St Frideswide's Day | 19 October | frideswide | virgin
    Frideswide: la frideswid-a
Feast of the Eleven Thousand Virgins | 21 October | thousand eleven, ursula | virgin martyr companions
    thousand: en thousand; la milium milia
    eleven: en eleven; la undecim
    Ursula: la ursul-a
St Severin's Day | 23 October | severin | OF_BISHOP
    Severin: en severin; la severin-us
St Crispin's Day | 25 October | crispin | crispinian martyr
    Crispin: en crispin; la crispin-us
    Crispinian: en crispinian; la crispinian-us
Feast of SS Simon and Jude | 28 October | simon jude, jude | OF_APOSTLE
    Simon: en simon; la simon-is
    Jude: la jud-a judas
St Quentin's Day | 31 October | quentin | martyr
    Quentin: en quentin; la quintin-us
St Wolfgang's Day | 31 October | wolfgang | OF_BISHOP
    Wolfgang: en wolfgang; la wolfgang-us
All Saints' Day | 1 November | *all saint, *all holy, *all helgon, *hallowmas, *allhelgona |
    all: en all; la omnium omn.; de aller; nordic alle alla
    hallowmas: en hallowmas; de allerheiligen; fr toussaint; nordic allehelgen
    helgon: nordic helgon
    allhelgona: nordic allhelgona
All Souls' Day | 2 November | souls, *souls all, *allerseelen | commemoration
    souls: en !souls; la animarum; de !seelen; fr ^morts ^trépassés; nordic !sjæle
    allerseelen: de allerseelen
St Leonard's Day | 6 November | leonard | abbot confessor
    Leonard: en leonard; la leonard-us leonhard-us; de leonhard
St Willibrord's Day | 7 November | willibrord | OF_BISHOP
    Willibrord: en willibrord; la willibrord-us
St Willehad's Day | 8 November | willehad | OF_BISHOP
    Willehad: en willehad; la willehad-us wilhad-us
St Theodore's Day | 9 November | theodore | martyr
    Theodore: en theodore; la theodor-us; de theodor; nordic theodor
Martinmas | 11 November | martin, *martinmas | OF_BISHOP winter
    Martin: en martin; la martin-us; nordic morten mårten
    martinmas: en martinmas; nordic mortensmesse
St Brice's Day | 13 November | brice | OF_BISHOP
    Brice: en brice; la bricti-us brici-us brixi-us
St Machutus's Day | 15 November | machutus | OF_BISHOP
    Machutus: la machut-us
St Othmar's Day | 16 November | othmar | abbot confessor
    Othmar: en othmar otmar; la othmar-us otmar-us
St Elizabeth's Day | 19 November | elizabeth | widow
    Elizabeth: la elizabeth elisabeth elisabet elisabeth-a elizabeth-a
Feast of St Edmund the Archbishop | 16 November | edmund bishop, edmund confessor | OF_BISHOP canterbury
St Edmund's Day | 20 November | edmund | OF_KING martyr
    Edmund: en edmund; la edmund-us
Presentation of Mary | 21 November | *presentation MARY, *presentation lady | OF_MARY
    presentation: en presentation; la praesentation-is; de opferung
St Cecilia's Day | 22 November | cecilia | OF_VIRGIN
    Cecilia: en cecily; la caecili-a; fr cécile
St Clement's Day | 23 November | clement | pope martyr
    Clement: en clement; la clement-is clemens; de klemens; nordic klemens
St Chrysogonus's Day | 24 November | chrysogonus | martyr
    Chrysogonus: la chrysogon-us grisogon-us
St Catherine's Day | 25 November | catherine | OF_VIRGIN
    Catherine: la catharin-a catherin-a katharin-a katherin-a katarin-a katerin-a; de katharinen; nordic katrine karin
St Conrad's Day | 26 November | conrad | OF_BISHOP
    Conrad: en conrad; la conrad-us; de konrad
St Andrew's Day | 30 November | andrew | apostle
    Andrew: en andrew; la andre-a andreas; de andreä andre; fr andré; nordic anders
St Barbara's Day | 4 December | barbara | OF_VIRGIN
    Barbara: la barbar-a
St Nicholas's Day | 6 December | nicholas | OF_BISHOP winter
    Nicholas: en nicholas; la nicola-us nichola-us nicolas; de nikolaus nikolai; nordic nikolaus nikolai nikolaj
Conception of Mary | 8 December | conception, *conception MARY, mary, lady our | OF_MARY
    conception: en !conception; la conception-is; de !empfängnis
# In French, Luce is Lucy. In Latin it is Luke.
St Lucy's Day | 13 December | lucy, luce sainte, luce st | OF_VIRGIN
    Lucy: en lucy; la luci-a; de luzia luzien lucien
Feast of St Thomas the Apostle | 21 December | thomas | apostle
    Thomas: la thom-a thomas; de thomä; nordic tomas
Christmas Eve | 24 December | *heiligabend |
    heiligabend: de heiligabend
Christmas Day | 25 December | ~christmas, nativity, *nativity lord, *nativity christ, christ | OF_CHRIST
    christmas: en christmas xmas; de weihnachten weihnacht; fr noël; nordic jul jule julen
St Stephen's Day | 26 December | stephen, *boxing day, boxing | martyr
    Stephen: en stephen; la stephan-us; de stephan stefan; fr étienne; nordic stefan staffan steffan
    boxing: en !boxing
Feast of St John the Evangelist | 27 December | john apostle, john evangelist | apostle evangelist
Holy Innocents' Day | 28 December | innocents, innocent, *childermas | martyr
    childermas: en childermas
    innocents: en innocents; la innocentium innocentum
    Innocent: en innocent; la innocentius innocentii innocentis
Feast of St Thomas Becket | 29 December | thomas, thomas martyr, thomas bishop, thomas becket, thomas canterbury | bishop martyr becket canterbury
    becket: en becket
St Sylvester's Day | 31 December | sylvester, *silvesterabend | pope OF_BISHOP
    silvesterabend: de silvesterabend sylvesterabend
    Sylvester: la silvester silvestr-us; fr sylvestre
"""

# The words that several feasts have.
SHARED_WORDS = """
    st: en st s ss; de hl
    possessive: en 's
    of: fr des
    saint: en saint saints hallows; la sanct-us sanct-a sanctorum sanctarum sanctii sanctissim-a; de sankt sanct; nordic sankt sankta sankte
    sainte: fr sainte ste
    holy: en holy; de heilig heilige heiligen heiliger; nordic hellig hellige helig heliga helgen
    glorious: en blessed glorious; la beat-us beat-a beatorum beatarum beatissim-a glorios-us glorios-a gloriosorum gloriosissim-a venerand-us; de seligen lieben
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
    Mary: en mary !b.m !b.v.m !b.m.v; la mari-a mari bmv mar; de mariä marien !frau !frauen; fr !dame; nordic frue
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
    bishop: en bishop archbishop bp. abp.; la episcop-us archiepiscop-us pontific-is; de bischof; fr évêque; nordic biskop
    pope: en pope; la pap-a; de papst
    abbot: en abbot; la abbat-is abbath; de abt
    priest: en priest; la presbyter-us
    deacon: en deacon; la levit-a diacon-us
    doctor: en doctor; la doctor-is
    virgin: en virgin; la virgin-is virginum virgo virg.; de jungfrau; fr vierge; nordic jomfru jungfru
    widow: en widow; la vidu-a
    king: en king; la regis regum; de könig könige; nordic konge konger kung
    k: en k.
    duke: en duke; la ducis
    archangel: en archangel angels; la archangel-us
    canterbury: en canterbury; la cantuariens-is
"""
