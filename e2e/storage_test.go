package e2e

import (
	"testing"

	"formica/internal/browsertest"
)

// storedInstance is a record as version 1 of the browser's storage holds it. Users' browsers keep such records, so it never changes.
const storedInstance = `NAME : p
COMMENT : Formica: distances are not rounded
COMMENT : Formica: city 1 is mill
COMMENT : Formica: city 2 is bridge
COMMENT : Formica: city 3 is well
COMMENT : Formica: city 4 is farm
TYPE : TSP
DIMENSION : 4
EDGE_WEIGHT_TYPE : EUC_2D
NODE_COORD_SECTION
1 0 0
2 40.5 0
3 40.5 30
4 0 30
EOF
`

func TestStorageOfVersion1Opens(t *testing.T) {
	for _, store := range []string{"instances-1", "tsplib-1"} {
		t.Run(store, func(t *testing.T) { openStored(t, store) })
	}
}

func openStored(t *testing.T, store string) {
	tab := open(t, "#v=1&instance=uniform-5&run=0")
	tab.Exec(`localStorage.setItem('formica.1.theme', 'dark');
		const opening = indexedDB.open('formica', 1);
		opening.onupgradeneeded = () =>
			opening.result.createObjectStore('records', {keyPath: ['shelf', 'key']}).createIndex('age', ['shelf', 'at']);
		await new Promise((resolve, reject) => { opening.onsuccess = resolve; opening.onerror = reject; });
		const writing = opening.result.transaction('records', 'readwrite');
		const bytes = new TextEncoder().encode(` + browsertest.Quote(storedInstance) + `);
		writing.objectStore('records').put({shelf: '` + store + `', key: 'da25fe60352deb5b', bytes, at: 1});
		await new Promise((resolve) => { writing.oncomplete = resolve; });
		opening.result.close();`)

	tab.Open("#v=1&file=p&iterations=3&speed=max&id=da25fe60352deb5b")
	tab.WaitValue("best-length", "141")
	tab.Wait(`document.documentElement.dataset.theme === 'dark' && document.body.textContent.includes('bridge')`)
}

func TestScriptsOfVersion1OpenAndALaterVersionsAreLeftAlone(t *testing.T) {
	p := openPage(t, "instance=uniform-5&run=0")
	p.Exec(`localStorage.setItem('formica.1.scripts', 'mine.star - "# mine"'); localStorage.setItem('formica.2.scripts', 'later')`)
	p.openEditor()
	p.choose("#script-open", "own mine.star")
	p.editorSays(".cm-content", "# mine")
	p.expect("the later version's", p.text(`localStorage.getItem('formica.2.scripts')`), "later")
}
