@param org.soilcheck.app.report.html.Printable page
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${org.soilcheck.app.report.html.Printable.POLICY}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${page.title()}</title>
