"""What released links mean. People hold such links: add to this file, but never change it."""

import hashlib

# Each link's planes, as name, fuel and rate.
LINKS = {
    "#v1.fleet.eJwz4TSz1Dc05LQ0A5JcRpzGnCZcNkl2PqmJKTb6SXactobahpzhmXnpCkpOSjoKLxfPezZnFwAlEg4s.9db2042c": [
        ["<b>Lead</b>", "4", "2"],
        ["=1+1", "69/11", "3"],
        ['Wing "B", 飞机', "96/11", "4"],
    ],
    "#v1.fleet.eJwzNDIw0DPltDQwMDe0tDQyNTE3MbC0NOYyAgoacnECAFy-BWo.ec87d773": [
        ["A1", "2401/2", "5/2"],
        ["A2", "9007199254740993", "1"],
    ],
    "#v1.recipe.lognormal.3.1.0.5.91690da7": [
        ["A1", "74187/5000", "14"],
        ["A2", "88447/5000", "26"],
        ["A3", "109677/1000", "66"],
    ],
    "#fuel=4,69/11&rate=2,3&name=Red%20Kite,a%2Cb": [["Red Kite", "4", "2"], ["a,b", "69/11", "3"]],
}

# Scout, Cruiser and Tanker in the view "guess", with Cruiser guessed first and the answer hidden.
LESSON_LINK = "#v1.fleet.eJwzNDDgNANiQ0sDAy4jTlNOQwOu4OT80hJO56LSzOLUIs6QxLzs1CIAqIkKVA.4628e32f&view=guess&guess=1-0-2.42f03f87.2c354c7a&hide=1"

# Each link's view, and its step there.
STEP_LINKS = {
    "#fuel=9,5&rate=2,1&view=learn&step=3": ("learn", 3),
    "#fuel=9,5&rate=2,1&view=tree&step=13": ("tree", 13),
}

# The digest of each generated fleet's CSV.
FAMILY_DIGESTS = {
    "#v1.recipe.example-1.500.7.0.1.72f1d795": "f1f66f1ff8011941",
    "#v1.recipe.example-2.500.7.0.1.eb13b194": "eefc48c674b55adc",
    "#v1.recipe.ladder.500.7.0.1.b9194158": "465fb7572031c842",
    "#v1.recipe.partition.500.7.0.1.3c51c465": "4b08ce70d55be321",
    "#v1.recipe.reverse.500.7.0.1.32f76199": "6296ad8f4c78b245",
    "#v1.recipe.uniform.500.7.0.1.f67824e8": "ee9f99490fa48df5",
    "#v1.recipe.lognormal.500.7.0.1.8c4093cf": "3f62e240ca5389a0",
    "#v1.recipe.identical.500.7.0.1.d2dbcf5c": "c39a3e84b2339217",
    "#v1.recipe.lognormal.20000.1099511627776.1.0.6b35d22a": "5231f08902a4bbfb",
    "#v1.recipe.puzzle.5.7.0.1.76efb3b5": "c4c91a4b9e0e7d4a",
    "#v1.recipe.puzzle.500.7.0.1.cfae7e7d": "2991a39c9dd1b87f",
    "#v1.recipe.fixed-m.20.7.0.1.7a2c41c8": "d6c794e1366c2ddf",
    "#v1.recipe.fixed-m.500.7.0.1.679405c6": "da2ea3b167098d91",
}

# The digest of the CSVs, end to end, of `puzzle` with 3 to 10 planes and, for each, seeds 0 to 29.
PUZZLES_DIGEST = "83fe1c939933b244"


def digest_of(csv):
    return hashlib.sha256(csv.encode()).hexdigest()[:16]
