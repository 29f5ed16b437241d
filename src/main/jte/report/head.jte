@import org.ventcheck.report.html.Assets
@param String title
@param String kind
@param String rules
@param boolean listFollows
@param String notice = ""
<%-- A page is written in pieces, and jte wants each tag closed in its own template. Hence $unsafe, for constants only. --%>
<!DOCTYPE html>
$unsafe{"<html lang=\"en\">"}
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${Assets.POLICY}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<link rel="icon" href="data:,">
<title>${title} · Ventcheck</title>
$unsafe{"<style>" + Assets.REPORT_STYLES + "</style>"}
</head>
$unsafe{"<body>"}
<header class="masthead"><div><span class="brand">Ventcheck</span> <span>${kind}</span> <span class="aside">${rules}</span></div></header>
$unsafe{"<main>"}
@if(!notice.isEmpty())
<p class="notice doubt"><b>${notice}</b></p>
@endif
@if(listFollows)
<noscript><p><a href="#all">The list of all files</a> is at the end of the page.</p></noscript>
@endif
