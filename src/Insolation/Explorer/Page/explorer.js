// Passes the controls to the server and shows what comes back. All the maths is done there.
'use strict';

const control = id => document.getElementById(id);
const elements = ['eccentricity', 'obliquity', 'perihelion'];
const lastDayOf = month => new Date(2001, month, 0);

const wording = {
    month: value => lastDayOf(value).toLocaleString('en', { month: 'long' }),
    day: String,
    latitude: value => `${Math.abs(value)}°${value > 0 ? 'N' : value < 0 ? 'S' : ''}`,
    pressure: value => `${value} hPa`,
    kyear: value => `${value} kyr`.replace('-', '−'),
    age: value => Math.abs(1000 * value).toLocaleString('en'),
    eccentricity: value => value.toFixed(3),
    obliquity: value => `${value.toFixed(1)}°`,
    perihelion: value => `${value}°`,
};

function describe(slider, text = wording[slider.id](slider.valueAsNumber)) {
    slider.previousElementSibling.textContent = text;
    slider.setAttribute('aria-valuetext', text);
}

function show(section, answer) {
    for (const figure of section.querySelectorAll('figure')) {
        const svg = answer[figure.dataset.draws ?? 'svg'];
        figure.replaceChildren(new DOMParser().parseFromString(svg, 'image/svg+xml').documentElement);
    }
    section.querySelector('pre').textContent = answer.command;
    for (const number of section.querySelectorAll('[data-shows]')) {
        const digits = Number(number.dataset.digits);
        number.textContent = answer[number.dataset.shows].toLocaleString('en', {
            minimumFractionDigits: digits,
            maximumFractionDigits: digits,
            useGrouping: false,
            signDisplay: 'signed' in number.dataset ? 'exceptZero' : 'auto',
        }).replace('-', '−');
    }
}

async function ask(address) {
    const response = await fetch(address).catch(() => {
        throw new Error('The explorer has stopped. Run Start-InsolationExplorer again.');
    });
    if (!response.ok) throw new Error(await response.text());
    return response.json();
}

// Returns a function that redraws a section. One request is out at a time, and a slider that moved meanwhile causes one more.
function redrawer(section, address, onLatest = () => {}) {
    return async () => {
        if (section.ariaBusy === 'true') return;
        section.ariaBusy = 'true';
        for (let asked; asked !== address();) {
            let problem = '';
            try {
                const answer = await ask(asked = address());
                show(section, answer);
                if (asked === address()) onLatest(answer);
            } catch (error) {
                problem = error.message;
            }
            section.querySelector('.problem').textContent = problem;
        }
        section.ariaBusy = 'false';
    };
}

const query = names => new URLSearchParams(names.map(name => [name, control(name).value]));

// Offers the towns that start with what is typed.
async function suggestPlaces() {
    const start = control('place').value;
    const answer = await ask(`/places?${new URLSearchParams({ start })}`).catch(() => ({ places: [] }));
    if (start === control('place').value) control('places').replaceChildren(...answer.places.map(name => new Option('', name)));
}

// Returns a function that takes the answer for a place, or null for none, and keeps that place's time on show.
function placeClock() {
    let place = null;
    const tick = () => {
        const there = place && new Date(Date.now() + 60000 * place.offsetMinutes);
        control('clock').textContent = place ? `${there.toISOString().slice(11, 16)} there now` : '';
    };
    setInterval(tick, 1000);
    return answer => {
        place = answer;
        control('place-note').textContent = place ? `${place.place} · ${place.zone}` : 'Without a place, the hours are solar time.';
        control('by-clock').hidden = !place;
        tick();
    };
}

function setUpDay(section) {
    // A place sets the latitude and the pressure. Moving the latitude leaves the place, and moving the pressure keeps it.
    let place = '', followsAltitude = false;
    const showClock = placeClock();
    const address = () => {
        const parameters = query(['month', 'day', 'model', ...(place ? [] : ['latitude']), ...(followsAltitude ? [] : ['pressure'])]);
        if (place) parameters.set('place', place);
        return `/day?${parameters}`;
    };
    const redraw = redrawer(section, address, answer => {
        showClock(place ? answer : null);
        if (!place) return;
        control('latitude').value = answer.latitude;
        control('pressure').value = answer.pressure;
        describe(control('latitude'), wording.latitude(Number(answer.latitude.toFixed(2))));
        describe(control('pressure'));
    });
    const update = () => {
        control('day').max = lastDayOf(control('month').valueAsNumber).getDate();
        for (const name of ['month', 'day', 'pressure', ...(place ? [] : ['latitude'])]) describe(control(name));
        section.querySelectorAll('[data-model]').forEach(text => { text.hidden = text.dataset.model !== control('model').value; });
        redraw();
    };
    const choosePlace = () => {
        if (place === control('place').value.trim()) return;
        place = control('place').value.trim();
        followsAltitude = place !== '';
        showClock(null);
        update();
    };
    section.addEventListener('input', event => {
        if (event.target.id === 'place') {
            // Typing only brings suggestions. Picking one or emptying the box takes effect at once.
            const isTyping = event.inputType !== undefined && event.inputType !== 'insertReplacementText';
            if (!isTyping || event.target.value === '') choosePlace();
            suggestPlaces();
            return;
        }
        if (event.target.id === 'latitude') place = control('place').value = '';
        if (['latitude', 'pressure'].includes(event.target.id)) followsAltitude = false;
        update();
    });
    section.addEventListener('change', event => event.target.id === 'place' ? choosePlace() : update());
    section.addEventListener('submit', event => {
        event.preventDefault();
        choosePlace();
    });
    update();
}

function setUpYear(section) {
    // The time sets the three elements, until one of them is moved by hand.
    let followsTime = true;
    const redraw = redrawer(section, () => `/year?${query(followsTime ? ['kyear'] : elements)}`, answer => {
        for (const name of elements) {
            control(name).value = answer[name];
            describe(control(name));
        }
    });
    const update = moved => {
        followsTime = moved.id === 'kyear';
        section.querySelectorAll('input').forEach(slider => describe(slider));
        if (!followsTime) describe(control('kyear'), 'your own orbit');
        redraw();
    };
    section.addEventListener('input', event => update(event.target));
    control('today').addEventListener('click', () => {
        control('kyear').value = 0;
        update(control('kyear'));
    });
    update(control('kyear'));
}

function setUpIceAges(section) {
    const redraw = redrawer(section, () => `/ice-ages?kyear=${control('age').value}`);
    const update = () => {
        describe(control('age'));
        redraw();
    };
    section.addEventListener('input', update);
    for (const button of section.querySelectorAll('[data-kyear]')) {
        button.addEventListener('click', () => {
            control('age').value = button.dataset.kyear;
            update();
        });
    }
    update();
}

function setUpTabs(list) {
    const tabs = [...list.children];
    const choose = chosen => {
        for (const tab of tabs) {
            tab.setAttribute('aria-selected', tab === chosen);
            tab.tabIndex = tab === chosen ? 0 : -1;
            control(tab.getAttribute('aria-controls')).hidden = tab !== chosen;
        }
        chosen.focus();
    };
    tabs.forEach((tab, index) => {
        tab.addEventListener('click', () => choose(tab));
        tab.addEventListener('keydown', event => {
            const next = { ArrowRight: (index + 1) % tabs.length, ArrowLeft: index - 1, Home: 0, End: -1 }[event.key];
            if (next === undefined) return;
            event.preventDefault();
            choose(tabs.at(next));
        });
    });
}

setUpDay(control('clear-day'));
setUpYear(control('year'));
setUpIceAges(control('ice-ages'));
document.querySelectorAll('[role="tablist"]').forEach(setUpTabs);
