"""The mandatory rows of METS ECO-MiC 1.2 (chapters 2 to 7, Allegato A), as tests on a file. It shares nothing with the
converter, and is itself checked on the profile's examples."""

from lxml import etree

NAMESPACES = {
    "m": "http://www.loc.gov/METS/",
    "mods": "http://www.loc.gov/mods/v3",
    "r": "http://cosimo.stanford.edu/sdr/metsrights/",
    "dct": "http://purl.org/dc/terms/",
    "xlink": "http://www.w3.org/1999/xlink",
}


def among(attribute, words):
    return " or ".join(f"{attribute}='{word}'" for word in words.split())


IDENTIFIER = "m:dmdSec/m:mdWrap[@MDTYPE='MODS']/m:xmlData/mods:mods/mods:identifier[normalize-space()]"
LOGICAL_ID = f"{IDENTIFIER}[@type='logicalId']"
RIGHTS = "m:amdSec[1]/m:rightsMD"
KINDS = "m:fileSec/m:fileGrp/m:fileGrp"
IS_LINK = among("@USE", "MANIFEST VIEWER")
FILES = f"{KINDS}[not({IS_LINK})]/m:fileGrp/m:file"
EXTERNAL = "m:fileSec/m:fileGrp[@USE='EXTERNAL']"
PHYSICAL = "m:structMap[@TYPE='PHYSICAL']"
LOGICAL = "m:structMap[@TYPE='LOGICAL']"

ROWS = {
    "2 PROFILE": "@PROFILE='METS ECO-MiC 1.2'",
    "2 OBJID": f"starts-with(@OBJID, 'METS_') and contains(@OBJID, {LOGICAL_ID})",
    "3 CREATEDATE": "m:metsHdr/@CREATEDATE",
    "4 STATUS": f"m:dmdSec and not(m:dmdSec[not({among('@STATUS', 'complete minimum referenced')})])",
    "A logicalId": f"count({LOGICAL_ID}) = 1",
    "A conservativeId": f"count({IDENTIFIER}[@type='conservativeId']) = 1",
    "5.3 licence label": f"{RIGHTS}[1][@ID]/m:mdWrap/m:xmlData/r:RightsDeclarationMD/r:RightsHolder",
    "5.3 RIGHTSHOLDERID": "not(//r:RightsHolder[not(normalize-space(@RIGHTSHOLDERID))])",
    "5.3 RightsHolderName": "not(//r:RightsHolder[not(normalize-space(r:RightsHolderName))])",
    "5.3 license": f"starts-with({RIGHTS}[2][@ID]/m:mdWrap/m:xmlData/dct:license, 'http')",
    "5.3 rights": f"starts-with({RIGHTS}[2][@ID]/m:mdWrap/m:xmlData/dct:rights, 'http')",
    "6 mode": f"m:fileSec/m:fileGrp and not(m:fileSec/m:fileGrp[m:file or not({among('@USE', 'INTERNAL EXTERNAL')})])",
    "6 media": f"{KINDS} and not({KINDS}[not({IS_LINK} or {among('@USE', 'IMAGE AUDIO VIDEO TEXT 3D OCR')})])",
    "6 version": f"not({KINDS}[not({IS_LINK})][m:file or not(m:fileGrp)]"
    f" | {KINDS}/m:fileGrp[not({among('@USE', 'RAW ARCHIVE HIGH LOW PREVIEW SERVICE')})])",
    "6 file": f"{FILES} and not({KINDS}/m:fileGrp[not(m:file)])",
    "6 file attributes": f"not({FILES}[not(@ID and @MIMETYPE and @SIZE and @CHECKSUM and @CHECKSUMTYPE)])",
    "6 href": "not(//m:file[not(normalize-space(m:FLocat/@xlink:href))])",
    "6 LOCTYPE": "not(//m:FLocat[not(@LOCTYPE='OTHER' and @OTHERLOCTYPE='SYSTEM')])",
    "6 relative path": "not(//m:fileGrp[@USE='INTERNAL']//@xlink:href[starts-with(., '/') or contains(., '://')])",
    "6 EXTERNAL": f"not({EXTERNAL}[not(m:fileGrp[{IS_LINK}] and m:fileGrp[@USE='IMAGE']/m:fileGrp[@USE='PREVIEW'])])",
    "7 TYPE": f"{PHYSICAL} and not(m:structMap[not({among('@TYPE', 'PHYSICAL LOGICAL')})])",
    "7 two levels": f"{PHYSICAL}/m:div[@TYPE='FOLDER']/m:div and not({PHYSICAL}/m:div/m:div/m:div)",
    "7 physical div": f"not({PHYSICAL}/m:div/m:div[not(@TYPE='FILE' and @ORDER and normalize-space(@LABEL)"
    " and starts-with(@ID, 'DO_') and m:fptr)])",
    "7 FILEID": "not(//m:fptr[not(@FILEID = //m:file/@ID)])",
    "7 every file shown": f"not(m:fileSec/m:fileGrp[@USE='INTERNAL']//m:file[not(@ID = /*/{PHYSICAL}//@FILEID)])",
    "7 logical div": f"not({LOGICAL}//m:div[not(normalize-space(@LABEL) and (@TYPE='FOLDER'"
    " or @TYPE='FILE' and starts-with(@ID, 'DOL_') and m:fptr))])",
    "7 EXTERNAL": f"not({EXTERNAL}) or count(m:structMap) = 1 and count(//m:div[@TYPE='FILE']) = 1"
    f" and //m:fptr/@FILEID = {KINDS}[{IS_LINK}]/m:file/@ID"
    f" and //m:div[@TYPE='FILE'][{among('@LABEL', 'manifest Manifest viewer')}]",
    "7 no other section": "not(m:structLink | m:behaviorSec)",
}


def unmet_rows(root):
    return [row for row, test in ROWS.items() if not root.xpath(f"boolean({test})", namespaces=NAMESPACES)]


def mets_schema(shared):
    """mets.xsd, with the schemas of the rights and of the technical metadata that a package wraps."""
    folder = shared / "schemas/icar-import-2"
    files = {NAMESPACES["m"]: "mets.xsd", NAMESPACES["r"]: "METSRights.xsd", "http://www.loc.gov/mix/v20": "mix20.xsd"}
    imports = "".join(
        f'<import namespace="{name}" schemaLocation="{(folder / file).as_uri()}"/>' for name, file in files.items()
    )
    return etree.XMLSchema(etree.fromstring(f'<schema xmlns="http://www.w3.org/2001/XMLSchema">{imports}</schema>'))
