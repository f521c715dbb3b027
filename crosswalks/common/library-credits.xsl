<?xml version="1.0" encoding="UTF-8"?>
<!--
  The names in a library's record, as MARC and MODS share them. Each template gives its credit inside <work> or <manifestation>, which
  says where the reader is to put it.
-->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns="urn:filmgate:catalogue:1"
                xmlns:c="urn:filmgate:catalogue:1" xmlns:fg="urn:filmgate:functions" xmlns:exsl="http://exslt.org/common"
                exclude-result-prefixes="c fg exsl">

  <!-- The years at the end of a person's heading: "1908-2003", "1950 September 21-", "b. 1950", "active 1920". -->
  <xsl:variable name="lifeDates" select="',+\s+((?:[a-z.]+ ){0,2}-?(?:\d{4}\b.*|\d{2,3}\??(?:-.*|\w\w cent.*)?))$'"/>

  <!-- "Miller, Arthur R. (Arthur Raphael)" -->
  <xsl:variable name="fullerForm" select="'(?&lt;=,.+)\s\(([^()]*)\)$'"/>

  <!--
    heading: the name with any dates. terms, codes: its roles in words and as relator codes. more: further statements for the agent.
    statements, cast, performers, publishers: the prose in which a name with no role is looked for.
  -->
  <xsl:template name="heading-credit">
    <xsl:param name="heading"/>
    <xsl:param name="kind"/>
    <xsl:param name="terms"/>
    <xsl:param name="codes"/>
    <xsl:param name="more"/>
    <xsl:param name="statements"/>
    <xsl:param name="cast" select="/.."/>
    <xsl:param name="performers"/>
    <xsl:param name="publishers"/>
    <xsl:param name="isOfCopy" select="false()"/>
    <xsl:param name="tag" select="''"/>
    <xsl:variable name="agent">
      <xsl:call-template name="heading-agent">
        <xsl:with-param name="heading" select="fg:bare($heading)"/>
        <xsl:with-param name="kind" select="$kind"/>
        <xsl:with-param name="more" select="$more"/>
      </xsl:call-template>
    </xsl:variable>
    <xsl:variable name="name" select="string(exsl:node-set($agent)/*/c:name)"/>
    <xsl:variable name="stated">
      <xsl:call-template name="stated-roles">
        <xsl:with-param name="terms" select="$terms"/>
        <xsl:with-param name="codes" select="$codes"/>
      </xsl:call-template>
    </xsl:variable>
    <xsl:variable name="found">
      <xsl:copy-of select="$stated"/>
      <xsl:if test="not(exsl:node-set($stated)/*[not(fg:matches(., '(?i)^(creator|contributor)$'))])">
        <xsl:for-each select="fg:rolesIn($name, $statements | $cast | $performers)"><role><xsl:value-of select="."/></role></xsl:for-each>
        <xsl:choose>
          <xsl:when test="fg:rolesIn($name, $cast | $performers)"/>
          <xsl:when test="fg:isNamedIn($name, $cast)"><role>Actor</role></xsl:when>
          <xsl:when test="fg:isNamedIn($name, $performers)"><role>Performer</role></xsl:when>
        </xsl:choose>
      </xsl:if>
    </xsl:variable>
    <xsl:variable name="roles" select="exsl:node-set($found)/*"/>
    <xsl:variable name="publishes" select="fg:isNamedIn(fg:match($name, '^[^,]*'), $publishers)"/>
    <xsl:variable name="isBodyOfEdition"
                  select="not($roles) and $kind = 'organisation' and not(fg:isNamedIn(fg:match($name, '^[^,]*'), $statements))
                          and ($publishes or fg:matches($name, '(?i)\bcollection\b'))"/>
    <xsl:variable name="isOfEdition" select="$roles and not($roles[not(fg:code('edition-roles', .))])"/>
    <xsl:if test="fg:fold($name)">
      <xsl:element name="{fg:choose($isOfCopy or $isOfEdition or $isBodyOfEdition, 'manifestation', 'work')}">
        <credit>
          <xsl:if test="starts-with($tag, '1')"><xsl:attribute name="usage">primary</xsl:attribute></xsl:if>
          <xsl:if test="$roles and not($roles[fg:code('edition-roles', .) != 'owner'])">
            <xsl:attribute name="private">true</xsl:attribute>
          </xsl:if>
          <xsl:for-each select="fg:distinct($roles)">
            <xsl:copy>
              <xsl:copy-of select="@*"/>
              <!-- That a director is also the donor is as private as any ownership. -->
              <xsl:if test="fg:code('edition-roles', .) = 'owner'"><xsl:attribute name="private">true</xsl:attribute></xsl:if>
              <xsl:value-of select="."/>
            </xsl:copy>
          </xsl:for-each>
          <xsl:if test="$isBodyOfEdition and $publishes"><role>Publisher</role></xsl:if>
          <xsl:copy-of select="$agent"/>
        </credit>
      </xsl:element>
    </xsl:if>
  </xsl:template>

  <!--
    The people whom only the notes name. headings: the credits of the record's headings. prose: every note and statement that names people.
    A heading that the prose does not have may be any of them under another name, and then none is added.
  -->
  <xsl:template name="note-credits">
    <xsl:param name="headings"/>
    <xsl:param name="prose"/>
    <xsl:param name="crew"/>
    <xsl:param name="performers"/>
    <xsl:param name="cast" select="/.."/>
    <xsl:variable name="agents" select="$headings/*/c:credit/c:agent"/>
    <xsl:if test="($crew or $performers) and not($agents[not(@type = 'organisation')][not(fg:isNamedIn(string(c:name), $prose))])">
      <xsl:for-each select="fg:plainCredits($crew, $performers)">
        <xsl:variable name="surname" select="concat(' ', fg:match(fg:fold(@name), '\S+$'), ' ')"/>
        <xsl:if test="not($agents/c:name[contains(concat(' ', fg:fold(.), ' '), $surname)])">
          <work>
            <credit>
              <xsl:for-each select="role"><role><xsl:value-of select="."/></role></xsl:for-each>
              <xsl:if test="@performs = 'true'">
                <role><xsl:value-of select="fg:choose(fg:isNamedIn(string(@name), $cast), 'Actor', 'Performer')"/></role>
              </xsl:if>
              <agent><name><xsl:value-of select="@name"/></name></agent>
            </credit>
          </work>
        </xsl:if>
      </xsl:for-each>
    </xsl:if>
  </xsl:template>

  <!-- A library tells namesakes apart by their dates. The year of birth goes into the key, since that of death may be added later. -->
  <xsl:template name="heading-agent">
    <xsl:param name="heading"/>
    <xsl:param name="kind"/>
    <xsl:param name="more"/>
    <xsl:variable name="isBody" select="$kind = 'organisation' or $kind = 'group'"/>
    <xsl:variable name="dates" select="fg:choose($isBody, '', fg:match($heading, $lifeDates))"/>
    <xsl:variable name="undated" select="fg:choose($isBody, $heading, fg:bare(fg:replace($heading, $lifeDates, '')))"/>
    <xsl:variable name="addition" select="fg:choose($isBody, '', fg:match($undated, $fullerForm))"/>
    <xsl:variable name="name" select="fg:choose(boolean($addition), fg:replace($undated, $fullerForm, ''), $undated)"/>
    <xsl:variable name="born" select="fg:match($dates, '^(?:b\. ?|born )?(\d{3,4}\??)(?: \w+ \d+)?(?:-|$)')"/>
    <xsl:variable name="died" select="fg:match($dates, '(?:^\d[^-]*-|^-|^d\. ?|^died )(\d{3,4}\??)')"/>
    <agent>
      <xsl:if test="string($kind)"><xsl:attribute name="type"><xsl:value-of select="$kind"/></xsl:attribute></xsl:if>
      <xsl:if test="$dates or $addition">
        <xsl:attribute name="key">
          <xsl:value-of select="concat($name, ' (', fg:choose(boolean($dates), fg:match($dates, '\d+'), $addition), ')')"/>
        </xsl:attribute>
      </xsl:if>
      <name>
        <xsl:if test="$addition"><xsl:attribute name="addition"><xsl:value-of select="$addition"/></xsl:attribute></xsl:if>
        <xsl:value-of select="$name"/>
      </name>
      <date type="birth"><xsl:value-of select="$born"/></date>
      <date type="death"><xsl:value-of select="$died"/></date>
      <xsl:if test="not($born or $died)"><detail type="dates"><xsl:value-of select="$dates"/></detail></xsl:if>
      <xsl:copy-of select="$more"/>
    </agent>
  </xsl:template>

  <!-- A role is often given twice, in words and as a code. The words are kept, and the code says what they mean. -->
  <xsl:template name="stated-roles">
    <xsl:param name="terms"/>
    <xsl:param name="codes"/>
    <xsl:variable name="coded">
      <xsl:for-each select="$codes">
        <xsl:variable name="relator" select="fg:code('marc-relators', fg:match(., '([a-z]{3})\W*$'))"/>
        <xsl:if test="$relator and $relator != 'oth' and fg:matches(., '^\s*\w{3}\W*$|/relators/')">
          <role relator="{$relator}"><xsl:value-of select="fg:label('marc-relators', $relator)"/></role>
        </xsl:if>
      </xsl:for-each>
    </xsl:variable>
    <xsl:variable name="relators" select="exsl:node-set($coded)/*"/>
    <xsl:variable name="isPaired" select="count($terms) = count($relators)"/>
    <xsl:variable name="worded">
      <xsl:for-each select="$terms">
        <xsl:variable name="place" select="position()"/>
        <xsl:variable name="isOne" select="$isPaired or fg:code('marc-relators', .) or fg:code('roles', .)"/>
        <xsl:for-each select="fg:split(., fg:choose($isOne, '^$', '[,;&amp;/]| and '))">
          <xsl:call-template name="role">
            <xsl:with-param name="relator" select="string($relators[$isPaired][$place]/@relator)"/>
          </xsl:call-template>
        </xsl:for-each>
      </xsl:for-each>
    </xsl:variable>
    <xsl:variable name="roles" select="exsl:node-set($worded)/*"/>
    <xsl:copy-of select="$roles"/>
    <xsl:for-each select="$relators[not($isPaired)][not(fg:code('roles', @relator) = $roles/@code or @relator = $roles/@relator)]">
      <xsl:call-template name="role"><xsl:with-param name="relator" select="string(@relator)"/></xsl:call-template>
    </xsl:for-each>
  </xsl:template>

  <xsl:template name="role">
    <xsl:param name="relator"/>
    <xsl:variable name="text" select="fg:bare(.)"/>
    <xsl:variable name="known" select="fg:choose(boolean($relator), $relator, fg:code('marc-relators', $text))"/>
    <xsl:variable name="named" select="fg:choose(boolean(fg:code('roles', $text)), $text, $known)"/>
    <role>
      <xsl:if test="$relator"><xsl:attribute name="relator"><xsl:value-of select="$relator"/></xsl:attribute></xsl:if>
      <xsl:if test="fg:code('roles', $named)">
        <xsl:attribute name="code"><xsl:value-of select="fg:code('roles', $named)"/></xsl:attribute>
        <xsl:attribute name="label"><xsl:value-of select="fg:label('roles', $named)"/></xsl:attribute>
      </xsl:if>
      <xsl:value-of select="$text"/>
    </role>
  </xsl:template>

  <!-- A name in the imprint, unless a heading of the edition has it already. -->
  <xsl:template name="imprint-credit">
    <xsl:param name="role"/>
    <xsl:param name="headings"/>
    <xsl:variable name="distributes" select="'(?i)^\W*(?:\w+ )?distributed (?:\w+ )?by\W*|\s*\[distributor\]'"/>
    <xsl:variable name="name" select="fg:replace(fg:bare(fg:replace(., $distributes, '')), '^\[([^\]]*)\]$', '$1')"/>
    <xsl:variable name="isUnknown" select="fg:matches($name, '(?i)^s\. ?n\.?$|not identified|nicht ermittelbar|non identifié')"/>
    <xsl:variable name="trimmings" select="'(?i)^the | \([^()]*\)$|,? (inc|ltd|llc|gmbh)\b\.?'"/>
    <xsl:variable name="words" select="fg:fold(fg:replace($name, $trimmings, ''))"/>
    <xsl:if test="not($isUnknown or $headings[c:role]/c:agent/c:name[fg:fold(fg:replace(., $trimmings, '')) = $words])">
      <credit imprint="yes">
        <role><xsl:value-of select="fg:choose(fg:matches(., $distributes), 'Distributor', $role)"/></role>
        <agent type="organisation"><name><xsl:value-of select="$name"/></name></agent>
      </credit>
    </xsl:if>
  </xsl:template>

  <xsl:template name="imprint-place">
    <xsl:if test="not(fg:matches(., '(?i)^\W*s\. ?l\W*$|not identified|nicht ermittelbar|non identifié'))">
      <place type="publication"><xsl:value-of select="fg:bare(translate(., '[]', ''))"/></place>
    </xsl:if>
  </xsl:template>
</xsl:stylesheet>
