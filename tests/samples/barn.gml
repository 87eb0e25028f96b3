<?xml version="1.0" encoding="UTF-8"?>
<CityModel xmlns="http://www.opengis.net/citygml/2.0" xmlns:b="http://www.opengis.net/citygml/building/2.0"
           xmlns:gml="http://www.opengis.net/gml" xmlns:xlink="http://www.w3.org/1999/xlink">
<gml:boundedBy><gml:Envelope srsName="urn:adv:crs:ETRS89_UTM32*DE_DHHN2016_NH"/></gml:boundedBy>
<cityObjectMember><b:Building gml:id="barn-1"><gml:name>Barn</gml:name>
  <b:lod1MultiSurface><gml:MultiSurface><gml:surfaceMember><gml:Polygon><gml:exterior><gml:LinearRing>
    <gml:posList>691000 5336000 599 691009 5336000 599 691009 5336009 599 691000 5336000 599</gml:posList>
  </gml:LinearRing></gml:exterior></gml:Polygon></gml:surfaceMember></gml:MultiSurface></b:lod1MultiSurface>
  <b:consistsOfBuildingPart><b:BuildingPart>
    <b:lod2Solid><gml:Solid><gml:exterior><gml:CompositeSurface>
      <gml:surfaceMember xlink:href="#roof"/><gml:surfaceMember xlink:href="#wall"/>
    </gml:CompositeSurface></gml:exterior></gml:Solid></b:lod2Solid>
    <b:boundedBy><b:RoofSurface><b:lod2MultiSurface><gml:MultiSurface><gml:surfaceMember><gml:Polygon gml:id="roof">
      <gml:exterior><gml:LinearRing><gml:posList>691000.001 5336000 503 691010.002 5336000 503
        691010.002 5336004 506 691000.001 5336004 506 691000.001 5336000 503</gml:posList></gml:LinearRing></gml:exterior>
    </gml:Polygon></gml:surfaceMember></gml:MultiSurface></b:lod2MultiSurface></b:RoofSurface></b:boundedBy>
    <b:boundedBy><b:WallSurface><b:lod2MultiSurface><gml:MultiSurface><gml:surfaceMember><gml:Polygon gml:id="wall">
      <gml:exterior><gml:LinearRing><gml:pos>691000.001 5336000 500</gml:pos><gml:pos>691010.002 5336000 500</gml:pos>
        <gml:pos>691010.002 5336000 503</gml:pos><gml:pos>691000.001 5336000 503</gml:pos></gml:LinearRing></gml:exterior>
      <gml:interior><gml:LinearRing><gml:posList>691002 5336000 501 691002 5336000 502 691003 5336000 502
        691003 5336000 501 691002 5336000 501</gml:posList></gml:LinearRing></gml:interior>
    </gml:Polygon></gml:surfaceMember></gml:MultiSurface></b:lod2MultiSurface></b:WallSurface></b:boundedBy>
  </b:BuildingPart></b:consistsOfBuildingPart>
</b:Building></cityObjectMember>
</CityModel>
