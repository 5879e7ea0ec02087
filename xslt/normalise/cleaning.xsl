<?xml version="1.0" encoding="UTF-8"?>
<!-- What the rules read, for converter/cleaning/, which spells each record in one way before they see it: no
     namespaces, attributes in lower case, clean text, no empty or placeholder leaves. An attribute that no rule reads
     is renamed "_stray.NAME", and so reaches the notes; its element gets @_odd. Names that start with "_" are the
     converter's own. -->
<xsl:stylesheet version="3.0" expand-text="yes" exclude-result-prefixes="#all"
  xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:xs="http://www.w3.org/2001/XMLSchema"
  xmlns:f="urn:icar-convert"
  xmlns:map="http://www.w3.org/2005/xpath-functions/map">

  <!-- Says nothing about the archive. -->
  <xsl:variable name="f:housekeeping" as="xs:string+" static="yes" select="
    'schemalocation', 'nonamespaceschemalocation', 'space', 'base', 'show', 'actuate', 'render', 'style',
    'encodinganalog', 'relatedencoding', 'repositoryencoding', 'countryencoding', 'dateencoding', 'scriptencoding',
    'langencoding', 'physdescstructuredtype', 'relationtype', 'listtype', 'calendar', 'era', 'vocabularysource'"/>

  <!-- Holds a value of its own: attribute -> the elements whose rules read it. -->
  <xsl:variable name="f:values" as="map(xs:string, xs:string+)" static="yes" select="
    let $dates := ('datesingle', 'fromdate', 'todate', 'date', 'fromDate', 'toDate'),
        $address := ('indirizzo', 'localizzazione')
    return map {
      'href': ('ref', 'ptr', 'extref', 'extptr', 'a', 'dao', 'relation', 'representation', 'source', 'citation',
               'cpfRelation', 'resourceRelation', 'identificativo', 'altroidentificativo', 'relazione', 'identifier', 'sitoweb'),
      'identifier': ('unitid', 'eadid', 'term', 'part', 'persname', 'corpname', 'famname', 'geogname', 'name', 'subject',
                     'genreform', 'dao'),
      'url': 'eadid', 'title': 'extptr', 'linktitle': 'dao', 'daotype': 'dao', 'otherdaotype': 'dao',
      'standarddate': $dates, 'notbefore': $dates, 'notafter': $dates, 'altrender': $dates, 'normal': ('date', 'unitdate'),
      'certainty': ($dates, 'unitdatestructured', 'unitdate'), 'standarddatetime': ('eventdatetime', 'eventDateTime'),
      'value': ('maintenancestatus', 'publicationstatus', 'eventtype', 'agenttype'), 'expan': 'abbr',
      'lang': ('nameEntry', 'part'), 'lingua': 'denominazione', 'language': 'formaautorizzata',
      'langcode': ('language', 'abstract', 'nameEntry'), 'languagecode': 'language', 'scriptcode': 'script',
      'tipoevento': 'evento', 'dataevento': 'evento', 'tipologia': 'evento', 'altrotipo': ('altroidentificativo', 'contatto'),
      'altraqualifica': 'denominazione', 'data': ('denominazione', 'relazione'), 'scrittura': 'denominazione',
      'tiporelsc': 'relazione', 'conservatoin': 'relazione', 'containerid': 'container',
      'identificativo': 'localizzazione', 'principale': 'localizzazione', 'consultazione': 'localizzazione',
      'privato': 'localizzazione', 'paese': $address, 'provincia': $address, 'comune': $address, 'cap': $address,
      'regione': 'indirizzo', 'codistat': 'indirizzo', 'denominazionestradale': 'indirizzo',
      'numerocivico': 'indirizzo', 'frazione': 'indirizzo'
    }"/>

  <!-- An element with only qualifiers and languages is empty, but for those in standing_alone and never_empty.
       An empty element in telling_when_empty stays for the rules of this stage, with its placeholder in @_void. -->
  <xsl:template name="cleaning-rules" as="xs:string" visibility="public">
    <xsl:sequence select="serialize(map {
      'housekeeping': array { $f:housekeeping },
      'qualifiers': array { map:keys($f:qualifiers) },
      'values': map:merge(map:keys($f:values) ! map:entry(., array { $f:values(.) })),
      'languages': ['lang', 'lingua', 'langcode'],
      'standing_alone': map {'id': ['repository', 'source'], 'langcode': ['language']},
      'never_empty': ['archdesc', 'c'],
      'telling_when_empty': ['relationentry', 'relationEntry', 'processinfo', 'maintenanceStatus'],
      'numbering_keys': array { $f:numbering-keys }
    }, map {'method': 'json'})"/>
  </xsl:template>

</xsl:stylesheet>
