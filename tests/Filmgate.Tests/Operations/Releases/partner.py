"""A partner that gives the first of three pages and then fails, for `make`. It prints its address.

Its records and its token are those of TestPartner, from which the tests fetch the other pages.
"""

from http.server import BaseHTTPRequestHandler, HTTPServer
from urllib.parse import parse_qsl, urlsplit

OAI = "http://www.openarchives.org/OAI/2.0/"


def record(number: int) -> str:
    return (
        f"<record><header><identifier>oai:partner.example:{number}</identifier><datestamp>2020-05-16T12:00:00Z</datestamp></header>"
        f'<metadata><oai_dc:dc xmlns:oai_dc="{OAI}oai_dc/" xmlns:dc="http://purl.org/dc/elements/1.1/">'
        f"<dc:title>Film {number}</dc:title></oai_dc:dc></metadata></record>"
    )


ANSWERS = {
    "Identify": "<repositoryName>Made-up partner</repositoryName><protocolVersion>2.0</protocolVersion>"
    "<deletedRecord>persistent</deletedRecord><granularity>YYYY-MM-DDThh:mm:ssZ</granularity>",
    "ListMetadataFormats": "<metadataFormat><metadataPrefix>oai_dc</metadataPrefix>"
    f"<metadataNamespace>{OAI}oai_dc/</metadataNamespace></metadataFormat>",
    "ListRecords": "".join(map(record, range(1, 5))) + '<resumptionToken completeListSize="10">4||</resumptionToken>',
}


class Partner(BaseHTTPRequestHandler):
    def do_GET(self) -> None:
        query = dict(parse_qsl(urlsplit(self.path).query))
        verb = query.get("verb", "")
        if verb not in ANSWERS or "resumptionToken" in query:
            self.send_error(404)
            return
        self.send_response(200)
        self.send_header("Content-Type", "text/xml")
        self.end_headers()
        content = f"<responseDate>2020-06-15T12:00:00Z</responseDate><request/><{verb}>{ANSWERS[verb]}</{verb}>"
        self.wfile.write(f'<OAI-PMH xmlns="{OAI}">{content}</OAI-PMH>'.encode())


server = HTTPServer(("127.0.0.1", 0), Partner)
print(f"http://127.0.0.1:{server.server_port}/oai", flush=True)
server.serve_forever()
