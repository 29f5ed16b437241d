@param String path
@param String assets
@param String title
@param String rules
@param boolean hasEditor
@param boolean hasCasebook
@param String message
<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title} · Ventcheck</title>
<link rel="icon" href="/assets/icon.svg">
<link rel="stylesheet" href="/assets/base.css">
<link rel="stylesheet" href="/assets/workbench.css">
@if(!assets.isEmpty())
<link rel="stylesheet" href="/assets/${assets}/page.css">
<script type="module" src="/assets/${assets}/main.js"></script>
@endif
</head>
<body class="${assets}">
<header class="masthead"><div>
  <a class="brand" href="/">Ventcheck</a>
  <nav aria-label="Workbench">
    <a href="/" aria-current="${path.equals("/") ? "page" : null}">Facilities</a>
    <a href="/check" aria-current="${path.equals("/check") ? "page" : null}">Fleet</a>
    <a href="/survey" aria-current="${path.equals("/survey") ? "page" : null}">Survey</a>
    @if(hasEditor)
      <a href="/rules" aria-current="${path.equals("/rules") ? "page" : null}">Rules</a>
    @endif
    @if(hasCasebook)
      <a href="/casebook" aria-current="${path.equals("/casebook") ? "page" : null}">Casebook</a>
    @endif
  </nav>
  <span class="aside">${rules}</span>
</div></header>
<div id="connection" role="alert"></div>
<main id="page">
<h1 aria-busy="${assets.isEmpty() ? null : "true"}">${title}</h1>
@if(assets.isEmpty())
<p class="sentence">${message}</p>
<p><a class="button primary" href="/">To the first page</a></p>
@else
<noscript><p>This page needs JavaScript.</p></noscript>
@endif
</main>
</body>
</html>
